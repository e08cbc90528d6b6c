package io.stableshare.approx.steiner.search;

import io.stableshare.graph.Network;
import java.util.function.IntPredicate;

/** Drops Steiner leaves, contracts terminal leaves, and makes each chain of edges one edge. */
final class DegreeTests {
  private final Network network;
  private final MinorBuilder minor;
  private final boolean[] isTerminal;
  private final boolean[] isGone;
  private final int[] degree;
  private final int[] arcsPassed;
  private int terminalCount;

  private DegreeTests(SteinerGraph graph, IntPredicate isDeleted) {
    network = graph.network;
    minor = new MinorBuilder(graph);
    isTerminal = graph.isTerminal.clone();
    terminalCount = graph.terminals.length;
    isGone = new boolean[graph.edgeCount()];
    degree = new int[graph.vertexCount()];
    arcsPassed = new int[degree.length];
    for (int edge = 0; edge < isGone.length; edge++) {
      isGone[edge] = network.tail(edge) == network.head(edge) || isDeleted.test(edge);
      degree[network.tail(edge)] += isGone[edge] ? 0 : 1;
      degree[network.head(edge)] += isGone[edge] ? 0 : 1;
    }
  }

  /** Applies the tests to what is left of a graph without some edges. */
  static Minor apply(SteinerGraph graph, IntPredicate isDeleted) {
    DegreeTests tests = new DegreeTests(graph, isDeleted);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      tests.peel(vertex);
    }
    for (int vertex = 0; vertex < graph.vertexCount() && tests.terminalCount > 1; vertex++) {
      while (tests.degree[vertex] > 0
          && !tests.isInsideChain(vertex)
          && tests.liveEdge(vertex) != Network.NONE) {
        tests.followChain(vertex);
      }
    }
    return tests.minor.build();
  }

  private void peel(int start) {
    for (int leaf = start; degree[leaf] == 1 && terminalCount > 1; ) {
      int edge = liveEdge(leaf);
      int next = network.opposite(edge, leaf);
      isGone[edge] = true;
      degree[leaf]--;
      degree[next]--;
      if (isTerminal[leaf]) {
        minor.fix(edge);
        terminalCount -= isTerminal[next] ? 1 : 0;
        isTerminal[next] = true;
      }
      leaf = next;
    }
  }

  private boolean isInsideChain(int vertex) {
    return degree[vertex] == 2 && !isTerminal[vertex];
  }

  private void followChain(int start) {
    int at = start;
    do {
      int edge = liveEdge(at);
      isGone[edge] = true;
      minor.extendPath(edge);
      at = network.opposite(edge, at);
    } while (isInsideChain(at));
    minor.endPath(start, at);
  }

  private int liveEdge(int vertex) {
    while (network.firstArc(vertex) + arcsPassed[vertex] < network.endArc(vertex)) {
      int edge = network.edge(network.firstArc(vertex) + arcsPassed[vertex]);
      if (!isGone[edge]) {
        return edge;
      }
      arcsPassed[vertex]++;
    }
    return Network.NONE;
  }
}
