package io.stableshare.nsp;

import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One player's rows of LP(P): her path and its alternatives. The subpaths that they replace are
 * nested or disjoint, so they form a forest.
 */
final class RouteRows {
  static final int NONE = Network.NONE;

  /** Her edges, from her origin on. */
  final int[] edges;

  /** The most that she pays for the edge at each position, whatever else she pays. */
  final long[] limits;

  /** Each comes before those that it encloses. */
  final List<Alternative> alternatives;

  private final int[] smallestAround;
  private final int[] enclosing;

  RouteRows(int[] edges, long[] limits, List<Alternative> alternatives) {
    this.edges = edges;
    this.limits = limits;
    this.alternatives = alternatives;
    smallestAround = new int[edges.length];
    enclosing = new int[alternatives.size()];
    int open = NONE;
    int next = 0;
    for (int position = 0; position < edges.length; position++) {
      while (open != NONE && alternatives.get(open).end() == position) {
        open = enclosing[open];
      }
      while (next < enclosing.length && alternatives.get(next).start() == position) {
        enclosing[next] = open;
        open = next++;
      }
      smallestAround[position] = open;
    }
  }

  /** Returns the smallest alternative that replaces a position, or {@link #NONE}. */
  int smallestAround(int position) {
    return smallestAround[position];
  }

  /** Returns the next larger alternative, or {@link #NONE}. */
  int enclosing(int alternative) {
    return enclosing[alternative];
  }

  /** Returns the path that takes the largest of some alternatives. */
  int[] taking(List<Alternative> chosen) {
    IntStream.Builder path = IntStream.builder();
    int position = 0;
    for (Alternative alternative : chosen.stream().sorted(Alternative.OUTERMOST_FIRST).toList()) {
      if (alternative.start() >= position) {
        Arrays.stream(edges, position, alternative.start()).forEach(path);
        Arrays.stream(alternative.edges()).forEach(path);
        position = alternative.end();
      }
    }
    Arrays.stream(edges, position, edges.length).forEach(path);
    return path.build().toArray();
  }
}
