package io.stableshare.approx.forest;

import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The edges that a simple path between given vertices can use: those of the blocks between them.
 * Confined to these, a search in a network of many small blocks sees only a few. Directions are
 * ignored. Not thread-safe.
 */
final class UsableEdges {
  private final int[] ranks;
  private final int[] parents;

  /**
   * The block of the edge to a vertex's parent, named by the block's second vertex in the search.
   */
  private final int[] blockAbove;

  private final int[] blockOfEdge;
  private final long[] openInRound;
  private long round = 1;

  /** Finds the blocks of an undirected network by one depth-first search. Starts empty. */
  UsableEdges(Network network) {
    ranks = new int[network.vertexCount()];
    parents = new int[ranks.length];
    blockAbove = new int[ranks.length];
    openInRound = new long[ranks.length];
    int[] lowest = new int[ranks.length];
    for (int vertex : depthFirst(network, lowest)) {
      int parent = parents[vertex];
      boolean isNew = parent == Network.NONE || lowest[vertex] >= ranks[parent];
      blockAbove[vertex] = isNew ? vertex : blockAbove[parent];
    }
    blockOfEdge = new int[network.edgeCount()];
    Arrays.setAll(blockOfEdge, edge -> blockAbove[later(network.tail(edge), network.head(edge))]);
  }

  /** Returns the vertices by rank, and notes the lowest rank that each subtree has an edge to. */
  private int[] depthFirst(Network network, int[] lowest) {
    int[] order = new int[ranks.length];
    int[] nextArcs = IntStream.range(0, ranks.length).map(network::firstArc).toArray();
    Arrays.fill(parents, Network.NONE);
    int seen = 0;
    for (int root = 0; root < ranks.length; root++) {
      for (int at = ranks[root] == 0 ? root : Network.NONE; at != Network.NONE; ) {
        if (ranks[at] == 0) {
          order[seen++] = at;
          ranks[at] = seen;
          lowest[at] = seen;
        }
        if (nextArcs[at] == network.endArc(at)) {
          int child = at;
          at = parents[child];
          if (at != Network.NONE) {
            lowest[at] = Math.min(lowest[at], lowest[child]);
          }
        } else {
          int next = network.target(nextArcs[at]++);
          if (ranks[next] == 0) {
            parents[next] = at;
            at = next;
          } else {
            lowest[at] = Math.min(lowest[at], ranks[next]);
          }
        }
      }
    }
    return order;
  }

  void clear() {
    round++;
  }

  /** Adds the blocks between two vertices. */
  void add(int from, int to) {
    int first = from;
    int second = to;
    while (first != second && parents[later(first, second)] != Network.NONE) {
      int block = blockAbove[later(first, second)];
      openInRound[block] = round;
      first ^= second ^ later(first, second);
      second = parents[block];
    }
  }

  boolean contains(int edge) {
    return openInRound[blockOfEdge[edge]] == round;
  }

  private int later(int first, int second) {
    return ranks[first] > ranks[second] ? first : second;
  }
}
