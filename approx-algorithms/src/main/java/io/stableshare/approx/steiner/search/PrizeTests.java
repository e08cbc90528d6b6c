package io.stableshare.approx.steiner.search;

import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The reduction tests that rest on a prize being worth its way. */
final class PrizeTests {
  private PrizeTests() {}

  /** Returns a minor with the same optimum. */
  static Minor apply(SteinerGraph original) {
    SteinerGraph graph = original.requiring(worthTheirPaths(original));
    MinorBuilder minor = new MinorBuilder(graph);
    BitSet touched = new BitSet();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      // The test is not repeated after a contraction, so contracted edges must not meet.
      int arc = touched.get(vertex) ? Network.NONE : safeArc(graph, vertex, touched);
      if (arc != Network.NONE) {
        touched.set(vertex);
        touched.set(graph.network.target(arc));
        minor.fix(graph.network.edge(arc));
      }
    }
    IntStream.range(0, graph.edgeCount()).forEach(minor::keep);
    return minor.build();
  }

  /** A vertex whose prize pays for a path to a terminal is as good as one. */
  private static IntStream worthTheirPaths(SteinerGraph graph) {
    IntStream.Builder found = IntStream.builder();
    ShortestPaths search = new ShortestPaths(graph.network);
    Arrays.stream(graph.terminals).forEach(terminal -> search.addSource(terminal, 0));
    long largest = Arrays.stream(graph.prizes).max().orElse(0);
    while (search.nextDistance() <= largest) {
      int vertex = search.settleNext(graph.costs);
      if (graph.prizes[vertex] > 0 && graph.prizes[vertex] >= search.distance(vertex)) {
        found.add(vertex);
        search.addSource(vertex, 0);
      }
    }
    return found.build();
  }

  /**
   * If each end of an edge pays for it, an optimum holds both or neither. If it is also the
   * cheapest at one of them, it joins them there.
   */
  private static int safeArc(SteinerGraph graph, int vertex, BitSet touched) {
    Network network = graph.network;
    long least = Long.MAX_VALUE;
    for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
      least = Math.min(least, graph.arcCost(arc));
    }
    for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
      int next = network.target(arc);
      if (graph.arcCost(arc) == least
          && !touched.get(next)
          && Math.min(graph.worth(vertex), graph.worth(next)) >= least) {
        return arc;
      }
    }
    return Network.NONE;
  }
}
