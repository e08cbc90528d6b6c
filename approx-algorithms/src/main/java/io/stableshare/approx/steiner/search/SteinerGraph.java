package io.stableshare.approx.steiner.search;

import io.stableshare.graph.DisjointSets;
import io.stableshare.graph.Network;
import io.stableshare.graph.SingleSource;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An undirected Steiner tree problem. Callers must not change the arrays. */
final class SteinerGraph {
  final Network network;
  final long[] costs;
  final boolean[] isTerminal;
  final int[] terminals;

  SteinerGraph(Network network, long[] costs, int[] terminals) {
    this.network = network;
    this.costs = costs;
    this.terminals = terminals;
    isTerminal = new boolean[network.vertexCount()];
    for (int terminal : terminals) {
      isTerminal[terminal] = true;
    }
  }

  static SteinerGraph of(SingleSource source) {
    Network network = source.fromRoot();
    return new SteinerGraph(
        network,
        IntStream.range(0, network.edgeCount()).mapToLong(source::cost).toArray(),
        Arrays.stream(source.travellers())
            .flatMap(player -> IntStream.of(source.root(), source.terminals(player)[0]))
            .distinct()
            .toArray());
  }

  int vertexCount() {
    return isTerminal.length;
  }

  int edgeCount() {
    return costs.length;
  }

  int degree(int vertex) {
    return network.endArc(vertex) - network.firstArc(vertex);
  }

  long arcCost(int arc) {
    return costs[network.edge(arc)];
  }

  /** Returns the ends of some edges, with repeats. */
  int[] ends(int[] edges) {
    int[] ends = new int[2 * edges.length];
    for (int k = 0; k < edges.length; k++) {
      ends[2 * k] = network.tail(edges[k]);
      ends[2 * k + 1] = network.head(edges[k]);
    }
    return ends;
  }

  boolean connectsTerminals() {
    DisjointSets parts = new DisjointSets(vertexCount());
    for (int edge = 0; edge < costs.length; edge++) {
      parts.union(network.tail(edge), network.head(edge));
    }
    return Arrays.stream(terminals)
        .allMatch(terminal -> parts.find(terminal) == parts.find(terminals[0]));
  }
}
