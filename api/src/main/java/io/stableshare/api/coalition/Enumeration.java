package io.stableshare.api.coalition;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the coalition that saves most by trying all that a coalition could do. */
abstract sealed class Enumeration permits PurchaseEnumeration, StrategyEnumeration {
  private static final int MOST_RESOURCES = 20;

  final Game game;

  /** Some players, what they would buy, and what they would bear and save then. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Departure(int[] members, int[] bought, long wouldBear, Amount saving) {
    static final Departure NOBODY = new Departure(new int[0], new int[0], 0, Amount.ZERO);
  }

  Enumeration(Game game) {
    if (game.resources().size() > MOST_RESOURCES) {
      throw new IllegalArgumentException(
          "cannot try all sets of %d resources. Use at most %d."
              .formatted(game.resources().size(), MOST_RESOURCES));
    }
    this.game = game;
  }

  static Enumeration of(Game game) {
    return game.hasFixedCosts() ? new PurchaseEnumeration(game) : new StrategyEnumeration(game);
  }

  /** Returns the departure that saves most, given what each player bears now. */
  abstract Departure best(List<Amount> bears);

  /**
   * Returns the least that some players bear on their own: that of leaving when staying is
   * unbearable.
   */
  long leastCost(BitSet members) {
    return best(IntStream.range(0, game.players().size())
            .mapToObj(player -> game.amount(members.get(player) ? Purchase.UNSERVED : 0))
            .toList())
        .wouldBear();
  }

  static int[] elements(int set) {
    return BitSet.valueOf(new long[] {set}).stream().toArray();
  }
}
