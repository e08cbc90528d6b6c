package io.stableshare.analysis;

import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.StrategySpace;
import io.stableshare.api.Verifier;
import io.stableshare.graph.internal.Occupancy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;

/**
 * Prim-Sharing's counterpart outside networks: the player who adds least, delays included, enters
 * next and pays what she adds. With subadditive costs this is an equilibrium, since a deviator pays
 * a resource's whole cost, which is no less than she would have added at her turn.
 */
final class CheapestFirst {
  private final Game game;
  private final StrategySpace space;
  private final Occupancy occupancy;
  private final Shares.Builder shares;
  private final int[][] choices;
  private final long[] totals;

  private CheapestFirst(Game game, StrategySpace space) {
    this.game = game;
    this.space = space;
    occupancy = new Occupancy(game);
    shares = Shares.builder(game);
    choices = new int[game.players().size()][];
    totals = new long[choices.length];
  }

  /** Returns the verified equilibrium, or nothing if stopped. */
  static Optional<Equilibrium> play(
      Game game, StrategySpace space, Verifier verifier, BooleanSupplier shouldStop) {
    CheapestFirst play = new CheapestFirst(game, space);
    return play.admitAll(shouldStop)
        ? Optional.of(
            verifier.certify(Profile.of(game, play.occupancy.strategies()), play.shares.build()))
        : Optional.empty();
  }

  private boolean admitAll(BooleanSupplier shouldStop) {
    BitSet waiting = new BitSet();
    waiting.set(0, choices.length);
    boolean pricesChanged = true;
    while (!waiting.isEmpty()) {
      int next = waiting.nextSetBit(0);
      for (int player = next; player >= 0; player = waiting.nextSetBit(player + 1)) {
        if (pricesChanged) {
          if (shouldStop.getAsBoolean()) {
            return false;
          }
          choose(player);
        }
        next = totals[player] < totals[next] ? player : next;
      }
      pricesChanged = admit(next);
      waiting.clear(next);
    }
    return true;
  }

  private void choose(int player) {
    IntToLongFunction price = resource -> added(player, resource) + game.delay(player, resource);
    choices[player] = space.cheapestBelow(player, price, Long.MAX_VALUE).orElseThrow();
    totals[player] = Arrays.stream(choices[player]).mapToLong(price).sum();
  }

  /** Returns whether the others' prices may have changed. */
  private boolean admit(int player) {
    boolean paid = false;
    for (int resource : choices[player]) {
      long added = added(player, resource);
      shares.add(player, resource, added);
      paid |= added > 0;
    }
    occupancy.enter(player, choices[player]);
    return paid || !game.hasFixedCosts();
  }

  private long added(int player, int resource) {
    return occupancy.costWith(resource, player) - occupancy.cost(resource);
  }
}
