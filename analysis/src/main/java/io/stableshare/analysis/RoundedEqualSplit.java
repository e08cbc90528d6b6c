package io.stableshare.analysis;

import io.stableshare.api.Game;
import io.stableshare.api.StrategySpace;
import io.stableshare.graph.internal.Occupancy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Finds better responses under the equal split in whole numbers, which a large game needs: exact
 * fractions grow with every resource of a path.
 *
 * <p>A player's own resources are priced rounded up, and all others rounded down. A change that
 * gains anything then gains at these prices too, so finding none proves her content.
 */
final class RoundedEqualSplit {
  private static final int FEWEST_RESOURCES = 1000;
  private static final long ROOM = 1L << 60;

  private final Game game;
  private final StrategySpace space;
  private final Occupancy occupancy;
  private final long scale;
  private final BitSet own = new BitSet();

  RoundedEqualSplit(Game game, StrategySpace space, Occupancy occupancy) {
    this.game = game;
    this.space = space;
    this.occupancy = occupancy;
    int[] everybody = IntStream.range(0, game.players().size()).toArray();
    long total = 1;
    for (int resource = 0; resource < game.resources().size(); resource++) {
      total +=
          game.commonDelay(resource)
              + (game.hasCostOracle(resource)
                  ? game.cost(resource, everybody)
                  : game.costAtLoad(resource, Long.MAX_VALUE));
    }
    for (int player : everybody) {
      total +=
          Arrays.stream(game.resourcesWithOwnDelay(player))
              .mapToLong(resource -> game.delay(player, resource))
              .sum();
    }
    scale = Math.max(1, ROOM / total);
  }

  static boolean isWorthwhile(Game game) {
    return game.resources().size() >= FEWEST_RESOURCES;
  }

  /** Returns a cheapest strategy, up to rounding, for a player who has none. */
  int[] cheapest(int player) {
    return space
        .cheapestBelow(player, resource -> price(player, resource), Long.MAX_VALUE)
        .orElseThrow();
  }

  /** Returns a strategy that may beat the one a player has just left, or nothing if none does. */
  Optional<int[]> candidate(int player, int[] strategy) {
    Arrays.stream(strategy).forEach(own::set);
    IntToLongFunction price = resource -> price(player, resource);
    Optional<int[]> found =
        space.cheapestBelow(player, price, Arrays.stream(strategy).mapToLong(price).sum());
    Arrays.stream(strategy).forEach(own::clear);
    return found;
  }

  private long price(int player, int resource) {
    long cost = scale * occupancy.costWith(resource, player);
    long delay = scale * game.delay(player, resource);
    long others = occupancy.load(resource);
    if (others == 0) {
      return cost + delay;
    }
    int weight = game.weight(player);
    long load = others + weight;
    return (own.get(resource) ? cost + load - 1 : cost) / load * weight + delay;
  }
}
