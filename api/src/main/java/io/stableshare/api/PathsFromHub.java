package io.stableshare.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The cheapest paths between one vertex and all others. */
final class PathsFromHub {
  private static final long UNREACHED = Long.MAX_VALUE;

  private final ConnectionGame game;
  private final long[] distance;
  private final int[] arrivedBy;

  private record Reached(int vertex, long distance) {}

  /** Searches along the arcs if the paths lead outwards, and otherwise against them. */
  PathsFromHub(ConnectionGame game, int hub, boolean outwards, IntToLongFunction price) {
    this.game = game;
    distance = new long[game.vertices().size()];
    arrivedBy = new int[distance.length];
    Arrays.fill(distance, UNREACHED);
    distance[hub] = 0;
    Incidence links = outwards ? game.leaving : game.entering;
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::distance));
    queue.add(new Reached(hub, 0));
    while (!queue.isEmpty()) {
      Reached at = queue.remove();
      if (at.distance > distance[at.vertex]) {
        continue;
      }
      for (int slot = links.first[at.vertex]; slot < links.first[at.vertex + 1]; slot++) {
        int next = links.neighbour[slot];
        long through = at.distance + price.applyAsLong(links.edge[slot]);
        if (through < distance[next]) {
          distance[next] = through;
          arrivedBy[next] = links.edge[slot];
          queue.add(new Reached(next, through));
        }
      }
    }
  }

  /**
   * Returns the edges from the nearest of some vertices up to where the rest of the way is free.
   */
  Optional<int[]> toNearest(int[] vertices) {
    return Arrays.stream(vertices)
        .filter(vertex -> distance[vertex] != UNREACHED)
        .boxed()
        .min(Comparator.comparingLong(vertex -> distance[vertex]))
        .map(this::edgesFrom);
  }

  private int[] edgesFrom(int vertex) {
    IntStream.Builder edges = IntStream.builder();
    for (int at = vertex; distance[at] > 0; at = game.opposite(arrivedBy[at], at)) {
      edges.add(arrivedBy[at]);
    }
    return edges.build().toArray();
  }
}
