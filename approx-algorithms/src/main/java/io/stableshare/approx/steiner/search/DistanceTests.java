package io.stableshare.approx.steiner.search;

import io.stableshare.approx.support.VoronoiBridges;
import io.stableshare.graph.DisjointSets;
import io.stableshare.graph.MinHeap;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Duin and Volgenant's special distance and nearest vertex tests, with distances bounded from above
 * through the terminals' Voronoi regions.
 */
final class DistanceTests {
  private static final long FAR = ShortestPaths.UNREACHED;

  private final SteinerGraph graph;
  private final Network network;
  private final ShortestPaths regions;

  /** Kruskal's merges of the terminals, uncompressed: the set that each joined, and how far off. */
  private final int[] joined;

  private final long[] joinedAt;

  private DistanceTests(SteinerGraph graph) {
    this.graph = graph;
    network = graph.network;
    regions = new ShortestPaths(network);
    joined = new int[graph.vertexCount()];
    joinedAt = new long[joined.length];
    Arrays.fill(joinedAt, FAR);
  }

  /** Returns a minor with the same optimum. */
  static Minor apply(SteinerGraph graph) {
    DistanceTests tests = new DistanceTests(graph);
    tests.spanTerminals();
    MinorBuilder minor = new MinorBuilder(graph);
    BitSet touched = new BitSet();
    for (int terminal : graph.terminals) {
      // The test is not repeated after a contraction, so contracted edges must not meet.
      int arc = tests.safeArc(terminal);
      if (arc != Network.NONE
          && !touched.get(terminal)
          && !touched.get(graph.network.target(arc))) {
        touched.set(terminal);
        touched.set(graph.network.target(arc));
        minor.fix(graph.network.edge(arc));
      }
    }
    IntStream.range(0, graph.edgeCount()).filter(edge -> !tests.isLong(edge)).forEach(minor::keep);
    return minor.build();
  }

  private void spanTerminals() {
    Arrays.stream(graph.terminals).forEach(terminal -> regions.addSource(terminal, 0));
    while (regions.nextDistance() != FAR) {
      regions.settleNext(graph.costs);
    }
    MinHeap bridges = VoronoiBridges.between(regions, network, edge -> graph.costs[edge]);
    DisjointSets sets = new DisjointSets(graph.vertexCount());
    for (int apart = graph.terminals.length; apart > 1 && !bridges.isEmpty(); ) {
      long length = bridges.minKey();
      int bridge = bridges.removeMin();
      int one = sets.find(regions.source(network.tail(bridge)));
      int other = sets.find(regions.source(network.head(bridge)));
      if (sets.union(one, other)) {
        int absorbed = sets.find(one) == one ? other : one;
        joined[absorbed] = sets.find(one);
        joinedAt[absorbed] = length;
        apart--;
      }
    }
  }

  /** An edge is in no optimum if a walk between its ends meets a terminal sooner than its cost. */
  private boolean isLong(int edge) {
    long cost = graph.costs[edge];
    long farther =
        Math.max(regions.distance(network.tail(edge)), regions.distance(network.head(edge)));
    if (farther >= cost) {
      return farther == FAR;
    }
    return setBelow(cost, network.tail(edge)) == setBelow(cost, network.head(edge));
  }

  private int setBelow(long length, int vertex) {
    int set = regions.source(vertex);
    while (joinedAt[set] < length) {
      set = joined[set];
    }
    return set;
  }

  /**
   * A terminal's cheapest arc is in an optimum if it leads on to another for less than her next.
   */
  private int safeArc(int terminal) {
    int cheapest = Network.NONE;
    long second = FAR;
    for (int arc = network.firstArc(terminal); arc < network.endArc(terminal); arc++) {
      if (cheapest == Network.NONE || graph.arcCost(arc) < graph.arcCost(cheapest)) {
        second = cheapest == Network.NONE ? FAR : graph.arcCost(cheapest);
        cheapest = arc;
      } else {
        second = Math.min(second, graph.arcCost(arc));
      }
    }
    boolean safe =
        second != FAR
            && distanceToOther(network.target(cheapest), terminal)
                <= second - graph.arcCost(cheapest);
    return safe ? cheapest : Network.NONE;
  }

  private long distanceToOther(int vertex, int terminal) {
    if (regions.source(vertex) != terminal) {
      return regions.distance(vertex);
    }
    long least = FAR;
    for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
      if (regions.source(network.target(arc)) != terminal) {
        least = Math.min(least, graph.arcCost(arc) + regions.distance(network.target(arc)));
      }
    }
    return least;
  }
}
