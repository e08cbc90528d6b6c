package io.stableshare.testkit;

import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.Verifier;
import io.stableshare.api.Violation;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes equilibria without a reduction: each player pays what she adds to the earlier players'
 * costs.
 */
final class MarginalBilling {
  private MarginalBilling() {}

  /** This ends, since a move lowers the mover's burden and leaves every earlier player's alone. */
  static Equilibrium settle(Profile start, StrategyLister lister, Verifier verifier) {
    Game game = start.game();
    int[][] choice =
        IntStream.range(0, game.players().size()).mapToObj(start::strategy).toArray(int[][]::new);
    while (true) {
      Profile profile = Profile.of(game, choice);
      Shares.Builder builder = Shares.builder(game);
      for (int player = 0; player < choice.length; player++) {
        for (int resource : choice[player]) {
          builder.add(player, resource, share(game, choice, player, resource));
        }
      }
      Shares shares = builder.build();
      List<Violation.Deviation> restless = verifier.deviations(profile, shares);
      if (restless.isEmpty()) {
        return verifier.certify(profile, shares);
      }
      int mover = game.player(restless.get(0).player());
      choice[mover] =
          Collections.min(
              lister.strategies(game, mover),
              Comparator.comparingLong(strategy -> burden(game, choice, mover, strategy)));
    }
  }

  /** Returns what a player would bear with a strategy, given the earlier players' choices. */
  static long burden(Game game, int[][] choice, int player, int[] strategy) {
    return OptOutPrices.borne(game, player, strategy)
        + Arrays.stream(strategy)
            .mapToLong(
                resource -> game.delay(player, resource) + share(game, choice, player, resource))
            .sum();
  }

  private static long share(Game game, int[][] choice, int player, int resource) {
    int[] earlier =
        IntStream.range(0, player)
            .filter(other -> Arrays.stream(choice[other]).anyMatch(own -> own == resource))
            .toArray();
    int[] joined = Arrays.copyOf(earlier, earlier.length + 1);
    joined[earlier.length] = player;
    return game.cost(resource, joined) - game.cost(resource, earlier);
  }
}
