package io.stableshare.api;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;

/**
 * Finds which edge a content player's best way out gives up, with two searches in place of one for
 * each edge of her route.
 *
 * <p>Her route is a cheapest path, so every way out contains a detour: a walk off the route's edges
 * to a later stop of the route, from an earlier stop or from another origin. Prices reduced by the
 * distances to her destination are nonnegative, so the cheapest detour alone makes a best way out.
 */
final class CheapestDetour {
  private static final int OTHER_ORIGIN = -1;

  private final ConnectionGame game;
  private final int player;
  private final IntToLongFunction price;
  private final BitSet own = new BitSet();
  private final int[] route;
  private final long[] remaining;

  /** Each vertex's place on the route, or zero at its start and off it. */
  private final int[] stops;

  private final PriorityQueue<Walk> walks = new PriorityQueue<>();

  /** A walk's end, its length, and the stop of the route at which it began. */
  private record Walk(int vertex, long length, int from) implements Comparable<Walk> {
    @Override
    public int compareTo(Walk other) {
      return length != other.length
          ? Long.compare(length, other.length)
          : Integer.compare(from, other.from);
    }
  }

  private CheapestDetour(ConnectionGame game, int player, int[] strategy, IntToLongFunction price) {
    this.game = game;
    this.player = player;
    this.price = price;
    Arrays.stream(strategy).forEach(own::set);
    route = new int[strategy.length];
    remaining = new long[game.vertices().size()];
    stops = new int[remaining.length];
  }

  /** Returns an edge that the cheapest detour skips, or nothing if there is no detour. */
  static OptionalInt skippedEdge(
      ConnectionGame game, int player, int[] strategy, IntToLongFunction price) {
    CheapestDetour detour = new CheapestDetour(game, player, strategy, price);
    detour.measureRemaining(Arrays.stream(strategy).mapToLong(price).sum());
    detour.startWalks();
    return detour.firstReturn();
  }

  /** Distances to the destination, capped at what she bears, which keeps them consistent. */
  private void measureRemaining(long bears) {
    Incidence links = game.entering;
    Arrays.fill(remaining, bears);
    remaining[game.destination(player)] = 0;
    walks.add(new Walk(game.destination(player), 0, 0));
    for (Walk walk = walks.poll(); walk != null; walk = walks.poll()) {
      if (walk.length > remaining[walk.vertex]) {
        continue;
      }
      for (int slot = links.first[walk.vertex]; slot < links.first[walk.vertex + 1]; slot++) {
        long length = walk.length + price.applyAsLong(links.edge[slot]);
        if (length < remaining[links.neighbour[slot]]) {
          remaining[links.neighbour[slot]] = length;
          walks.add(new Walk(links.neighbour[slot], length, 0));
        }
      }
    }
  }

  /** Puts the route in order, numbers its stops, and starts a walk at each stop and origin. */
  private void startWalks() {
    Incidence links = game.entering;
    int vertex = game.destination(player);
    for (int stop = route.length; stop > 0; stop--) {
      stops[vertex] = stop;
      int slot = links.first[vertex];
      while (!own.get(links.edge[slot]) || stops[links.neighbour[slot]] > 0) {
        slot++;
      }
      route[stop - 1] = links.edge[slot];
      vertex = links.neighbour[slot];
      walks.add(new Walk(vertex, 0, stop - 1));
    }
    for (int origin : game.origins(player)) {
      walks.add(new Walk(origin, 0, OTHER_ORIGIN));
    }
  }

  /** A walk is of use only if it began earlier than all shorter ones to the same vertex. */
  private OptionalInt firstReturn() {
    int[] earliest = new int[stops.length];
    Arrays.fill(earliest, route.length);
    for (Walk walk = walks.poll(); walk != null; walk = walks.poll()) {
      if (stops[walk.vertex] > Math.max(walk.from, 0)) {
        return OptionalInt.of(route[stops[walk.vertex] - 1]);
      }
      if (walk.from < earliest[walk.vertex]) {
        earliest[walk.vertex] = walk.from;
        extend(walk);
      }
    }
    return OptionalInt.empty();
  }

  private void extend(Walk walk) {
    Incidence links = game.leaving;
    for (int slot = links.first[walk.vertex]; slot < links.first[walk.vertex + 1]; slot++) {
      if (!own.get(links.edge[slot])) {
        int next = links.neighbour[slot];
        long reduced =
            price.applyAsLong(links.edge[slot]) + remaining[next] - remaining[walk.vertex];
        walks.add(new Walk(next, walk.length + reduced, walk.from));
      }
    }
  }
}
