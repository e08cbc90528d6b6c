package io.stableshare.testkit;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.MatroidGame;
import java.math.BigDecimal;
import java.util.Arrays;

/** Gives the players of a generated game prices for going without. */
final class OptOutPrices {
  private OptOutPrices() {}

  /** Prices are parts of what some strategy costs alone, so that they matter and often tie. */
  static Game added(Game game, Dice dice) {
    Game.Builder<?> copy =
        game instanceof ConnectionGame network
            ? network.toBuilder()
            : ((MatroidGame) game).toBuilder();
    for (int player = 0; player < game.players().size(); player++) {
      int owner = player;
      long alone =
          Arrays.stream(Dice.pick(BruteForce.strategies(game, player), dice.index()))
              .mapToLong(resource -> game.costAlone(resource, owner) + game.delay(owner, resource))
              .sum();
      if (!dice.oneIn(4)) {
        long price = alone * dice.between(0, 5) / 4;
        copy.optOut(game.players().get(player), BigDecimal.valueOf(price, game.decimals()));
      }
    }
    return copy instanceof ConnectionGame.Builder network
        ? network.build()
        : ((MatroidGame.Builder) copy).build();
  }

  /** Returns a player's price if a strategy means that she opts out, and zero otherwise. */
  static long borne(Game game, int player, int[] strategy) {
    return strategy.length > 0 || game.optOut(player).isEmpty() || isServedByNothing(game, player)
        ? 0
        : game.optOut(player).getAsLong();
  }

  private static boolean isServedByNothing(Game game, int player) {
    return game instanceof ConnectionGame network
        ? Arrays.stream(network.origins(player))
            .anyMatch(origin -> origin == network.destination(player))
        : game instanceof MatroidGame matroids && matroids.rank(player) == 0;
  }
}
