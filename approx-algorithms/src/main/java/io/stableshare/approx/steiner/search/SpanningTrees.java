package io.stableshare.approx.steiner.search;

import io.stableshare.graph.MinHeap;
import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.Optional;

/**
 * Turns sets of vertices into trees: a minimum spanning tree of them, without the subtrees that
 * hold no terminal and cost as much as their prizes.
 */
final class SpanningTrees {
  private static final long OUTSIDE = -1;

  private final SteinerGraph graph;
  private final Network network;

  /** The cheapest known edge to each vertex that is yet to be spanned. */
  private final long[] reach;

  private final int[] edgeAbove;
  private final boolean[] isNeeded;

  /** What the subtrees below each vertex earn beyond their cost. */
  private final long[] gains;

  private final MinHeap queue = new MinHeap();
  private final IntList order = new IntList();

  SpanningTrees(SteinerGraph graph) {
    this.graph = graph;
    network = graph.network;
    reach = new long[graph.vertexCount()];
    edgeAbove = new int[reach.length];
    isNeeded = new boolean[reach.length];
    gains = new long[reach.length];
    Arrays.fill(reach, OUTSIDE);
  }

  /** Returns the tree of some vertices, which may repeat, unless they leave a terminal unjoined. */
  Optional<Tree> span(int[] vertices, int root) {
    for (int vertex : vertices) {
      reach[vertex] = Long.MAX_VALUE;
    }
    order.clear();
    reach[root] = 0;
    queue.add(root, 0);
    while (!queue.isEmpty()) {
      int vertex = queue.removeMin();
      if (reach[vertex] != OUTSIDE) {
        attach(vertex);
      }
    }
    for (int vertex : vertices) {
      reach[vertex] = OUTSIDE;
    }
    return prune();
  }

  private void attach(int vertex) {
    reach[vertex] = OUTSIDE;
    order.add(vertex);
    for (int arc = network.firstArc(vertex), end = network.endArc(vertex); arc < end; arc++) {
      int next = network.target(arc);
      if (reach[next] != OUTSIDE && graph.arcCost(arc) < reach[next]) {
        reach[next] = graph.arcCost(arc);
        edgeAbove[next] = network.edge(arc);
        queue.add(next, reach[next]);
      }
    }
  }

  /** Marks the vertices that no terminal needs but that pay their way, and counts them. */
  private int keepProfitable() {
    for (int k = order.size() - 1; k > 0; k--) {
      int vertex = order.get(k);
      gains[vertex] += graph.prizes[vertex] - graph.costs[edgeAbove[vertex]];
      gains[network.opposite(edgeAbove[vertex], vertex)] += Math.max(0, gains[vertex]);
    }
    isNeeded[order.get(0)] = true;
    gains[order.get(0)] = 0;
    int count = 0;
    for (int k = 1; k < order.size(); k++) {
      int vertex = order.get(k);
      if (!isNeeded[vertex]
          && gains[vertex] > 0
          && isNeeded[network.opposite(edgeAbove[vertex], vertex)]) {
        isNeeded[vertex] = true;
        count++;
      }
      gains[vertex] = 0;
    }
    return count;
  }

  private Optional<Tree> prune() {
    int terminalCount = 1;
    int edgeCount = 0;
    for (int k = order.size() - 1; k > 0; k--) {
      int vertex = order.get(k);
      terminalCount += graph.isTerminal[vertex] ? 1 : 0;
      if (isNeeded[vertex] || graph.isTerminal[vertex]) {
        isNeeded[vertex] = true;
        isNeeded[network.opposite(edgeAbove[vertex], vertex)] = true;
        edgeCount++;
      }
    }
    edgeCount += graph.hasPrizes() ? keepProfitable() : 0;
    int[] vertices = new int[edgeCount + 1];
    int[] edges = new int[edgeCount];
    long cost = graph.totalPrize;
    vertices[0] = order.get(0);
    isNeeded[vertices[0]] = false;
    for (int k = 1, size = 0; size < edgeCount; k++) {
      int vertex = order.get(k);
      if (isNeeded[vertex]) {
        isNeeded[vertex] = false;
        edges[size++] = edgeAbove[vertex];
        vertices[size] = vertex;
        cost += graph.costs[edgeAbove[vertex]] - graph.prizes[vertex];
      }
    }
    return terminalCount == graph.terminals.length
        ? Optional.of(new Tree(vertices, edges, cost))
        : Optional.empty();
  }
}
