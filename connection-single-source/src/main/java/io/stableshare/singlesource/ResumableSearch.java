package io.stableshare.singlesource;

import io.stableshare.graph.MinHeap;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import io.stableshare.graph.SingleSource;
import java.util.function.IntPredicate;

/**
 * A shortest-path search that can be put aside and resumed. Thousands are alive at once, so unlike
 * {@link ShortestPaths} it takes memory only for the vertices that it has reached.
 */
final class ResumableSearch {
  private static final int NONE = Network.NONE;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private final SingleSource source;
  private final MinHeap frontier = new MinHeap();

  /** An open-addressing table; a vertex is stored plus one, so that zero marks a free slot. */
  private int[] keys = new int[16];

  private long[] distances = new long[16];
  private int[] lastEdges = new int[16];
  private int size;

  ResumableSearch(SingleSource source) {
    this.source = source;
  }

  /** Lets paths start at a vertex with a given length. */
  void addCentre(int vertex, long distance) {
    offer(vertex, distance, NONE);
  }

  /**
   * Grows until the nearest goal is next, and returns it; or up to the radius, and returns NONE.
   */
  int growTo(long radius, IntPredicate isGoal) {
    Network network = source.towardsRoot();
    while (frontier.minKey() < radius) {
      int vertex = frontier.minItem();
      long distance = frontier.minKey();
      if (isGoal.test(vertex)) {
        return vertex;
      }
      frontier.removeMin();
      if (distance == distance(vertex)) {
        for (int arc = network.firstArc(vertex), end = network.endArc(vertex); arc < end; arc++) {
          int edge = network.edge(arc);
          offer(network.target(arc), distance + source.cost(edge), edge);
        }
      }
    }
    return NONE;
  }

  long distance(int vertex) {
    return distances[slot(vertex)];
  }

  /** Returns the last edge of the path to a reached vertex, or NONE at a centre. */
  int lastEdge(int vertex) {
    return lastEdges[slot(vertex)];
  }

  private void offer(int vertex, long distance, int lastEdge) {
    int slot = slot(vertex);
    boolean isNew = keys[slot] == 0;
    if (isNew || distance < distances[slot]) {
      keys[slot] = vertex + 1;
      distances[slot] = distance;
      lastEdges[slot] = lastEdge;
      frontier.add(vertex, distance);
      if (isNew && ++size > keys.length / 4 * 3) {
        enlarge();
      }
    }
  }

  private int slot(int vertex) {
    int mask = keys.length - 1;
    int slot = (vertex * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask);
    while (keys[slot] != 0 && keys[slot] != vertex + 1) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void enlarge() {
    int[] oldKeys = keys;
    long[] oldDistances = distances;
    int[] oldLastEdges = lastEdges;
    keys = new int[2 * oldKeys.length];
    distances = new long[keys.length];
    lastEdges = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != 0) {
        int slot = slot(oldKeys[old] - 1);
        keys[slot] = oldKeys[old];
        distances[slot] = oldDistances[old];
        lastEdges[slot] = oldLastEdges[old];
      }
    }
  }
}
