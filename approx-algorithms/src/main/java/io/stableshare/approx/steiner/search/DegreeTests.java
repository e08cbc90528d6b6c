package io.stableshare.approx.steiner.search;

import io.stableshare.graph.Network;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Contracts the leaves that are terminals or pay for their edges, drops the others, and makes each
 * chain of edges one edge.
 */
final class DegreeTests {
  private final SteinerGraph graph;
  private final Network network;
  private final long[] prizes;
  private final MinorBuilder minor;
  private final boolean[] isTerminal;
  private final boolean[] isGone;
  private final int[] degree;
  private final int[] arcsPassed;
  private final BitSet paysForAnEdge = new BitSet();
  private int terminalCount;

  private DegreeTests(SteinerGraph graph, IntPredicate isDeleted) {
    this.graph = graph;
    network = graph.network;
    prizes = graph.prizes.clone();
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
    tests.markChainEnds();
    for (int vertex = 0; vertex < graph.vertexCount() && tests.isOpen(); vertex++) {
      while (tests.degree[vertex] > 0
          && !tests.isInsideChain(vertex)
          && tests.liveEdge(vertex) != Network.NONE) {
        tests.followChain(vertex);
      }
    }
    return tests.minor.build();
  }

  private boolean isOpen() {
    return terminalCount > 1 || graph.hasPrizes();
  }

  private void peel(int start) {
    for (int leaf = start;
        degree[leaf] == 1 && (isTerminal[leaf] ? terminalCount > 1 : isOpen()); ) {
      int edge = liveEdge(leaf);
      int next = network.opposite(edge, leaf);
      isGone[edge] = true;
      degree[leaf]--;
      degree[next]--;
      if (isTerminal[leaf]) {
        minor.fix(edge);
        terminalCount -= isTerminal[next] ? 1 : 0;
        isTerminal[next] = true;
      } else if (prizes[leaf] > graph.costs[edge]) {
        minor.fix(edge);
        prizes[next] += prizes[leaf] - graph.costs[edge];
      }
      leaf = next;
    }
  }

  /** A tree may end at a vertex whose prize pays for one of its edges, so no chain passes it. */
  private void markChainEnds() {
    for (int edge = 0; edge < isGone.length && graph.hasPrizes(); edge++) {
      if (!isGone[edge]) {
        markIfPays(network.tail(edge), edge);
        markIfPays(network.head(edge), edge);
      }
    }
  }

  private void markIfPays(int vertex, int edge) {
    if (prizes[vertex] > graph.costs[edge]) {
      paysForAnEdge.set(vertex);
    }
  }

  private boolean isInsideChain(int vertex) {
    return degree[vertex] == 2 && !isTerminal[vertex] && !paysForAnEdge.get(vertex);
  }

  private void followChain(int start) {
    int at = start;
    do {
      int edge = liveEdge(at);
      isGone[edge] = true;
      minor.extendPath(edge);
      at = network.opposite(edge, at);
      if (prizes[at] > 0 && isInsideChain(at)) {
        minor.collect(prizes[at]);
      }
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
