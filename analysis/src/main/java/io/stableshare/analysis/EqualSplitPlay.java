package io.stableshare.analysis;

import io.stableshare.analysis.Comparison.Ending;
import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.StrategySpace;
import io.stableshare.graph.internal.Occupancy;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Best responses under the protocol that splits each resource's cost by weight, in exact
 * arithmetic. In the first round the players enter in the game's order. In each later one they move
 * in that order, and only for a strict gain, so a round without a move proves an equilibrium.
 *
 * <p>With equal weights and costs by load, Rosenthal's potential makes this end. Otherwise it may
 * cycle, and the game may have no equilibrium at all.
 */
final class EqualSplitPlay {
  private static final int MOST_ROUNDS = 1000;

  private final Game game;
  private final StrategySpace space;
  private final BooleanSupplier shouldStop;
  private final Occupancy occupancy;
  private final @Nullable RoundedEqualSplit rounded;

  private EqualSplitPlay(Game game, StrategySpace space, BooleanSupplier shouldStop) {
    this.game = game;
    this.space = space;
    this.shouldStop = shouldStop;
    occupancy = new Occupancy(game);
    rounded =
        RoundedEqualSplit.isWorthwhile(game) ? new RoundedEqualSplit(game, space, occupancy) : null;
  }

  static Finding play(Game game, StrategySpace space, BooleanSupplier shouldStop) {
    return new EqualSplitPlay(game, space, shouldStop).play();
  }

  private Finding play() {
    int[][] landmark = occupancy.strategies();
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      boolean moved = false;
      for (int player = 0; player < game.players().size(); player++) {
        if (shouldStop.getAsBoolean()) {
          return Finding.none(Ending.STOPPED).inRound(round);
        }
        moved |= respond(player, round == 1);
      }
      int[][] reached = occupancy.strategies();
      if (!moved) {
        return Finding.of(Profile.of(game, reached)).inRound(round);
      }
      if (round > 1 && Arrays.deepEquals(reached, landmark)) {
        return Finding.none(Ending.CYCLES).inRound(round);
      }
      // Brent's method: a landmark at each power of two meets a cycle of any length.
      if (Integer.bitCount(round) == 1) {
        landmark = reached;
      }
    }
    return Finding.none(Ending.UNSETTLED).inRound(MOST_ROUNDS);
  }

  /** Returns whether the player moved. */
  private boolean respond(int player, boolean entering) {
    int[] own = occupancy.leave(player);
    Optional<int[]> move = entering ? Optional.of(entry(player)) : improvement(player, own);
    occupancy.enter(player, move.orElse(own));
    return move.isPresent();
  }

  private int[] entry(int player) {
    return rounded == null ? bestResponse(player) : rounded.cheapest(player);
  }

  private Optional<int[]> improvement(int player, int[] own) {
    Predicate<int[]> gains = other -> gain(player, own, other).signum() > 0;
    if (rounded != null) {
      Optional<int[]> candidate = rounded.candidate(player, own);
      if (candidate.isEmpty() || gains.test(candidate.get())) {
        return candidate;
      }
    }
    return Optional.of(bestResponse(player)).filter(gains);
  }

  private int[] bestResponse(int player) {
    return space.cheapest(player, resource -> price(player, resource));
  }

  private Amount gain(int player, int[] from, int[] to) {
    return total(player, without(from, to)).minus(total(player, without(to, from)));
  }

  private static int[] without(int[] strategy, int[] other) {
    BitSet common = new BitSet();
    Arrays.stream(other).forEach(common::set);
    return Arrays.stream(strategy).filter(resource -> !common.get(resource)).toArray();
  }

  private Amount total(int player, int[] strategy) {
    return Arrays.stream(strategy)
        .mapToObj(resource -> price(player, resource))
        .reduce(Amount.ZERO, Amount::plus);
  }

  private Amount price(int player, int resource) {
    long cost = occupancy.costWith(resource, player);
    long delay = game.delay(player, resource);
    long others = occupancy.load(resource);
    if (others == 0) {
      return Amount.of(cost + delay);
    }
    int weight = game.weight(player);
    return Amount.of(
            BigInteger.valueOf(cost).multiply(BigInteger.valueOf(weight)),
            BigInteger.valueOf(others + weight))
        .plus(Amount.of(delay));
  }
}
