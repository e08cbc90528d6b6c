package io.stableshare.approx.steiner.search;

import io.stableshare.graph.Network;
import java.util.Arrays;

/**
 * A minimum spanning tree that takes in edges and can take them back. Any vertex may hang from a
 * virtual root at a penalty, so a set of vertices need not be connected.
 */
final class MovableTree {
  final int root;
  private final long penalty;
  private final int[] parents;
  private final long[] costsAbove;
  private final long[] seenInWalk;
  private long walk;
  private long cost;
  private long steps;

  private final IntList undoLinks = new IntList();
  private long[] undoCosts = new long[16];

  MovableTree(SteinerGraph graph, Tree tree, long penalty) {
    this.penalty = penalty;
    root = graph.vertexCount();
    parents = new int[root + 1];
    costsAbove = new long[root + 1];
    seenInWalk = new long[root + 1];
    Arrays.fill(parents, Network.NONE);
    detach(tree.vertices[0]);
    for (int k = 0; k < tree.edges.length; k++) {
      int vertex = tree.vertices[k + 1];
      link(vertex, graph.network.opposite(tree.edges[k], vertex), graph.costs[tree.edges[k]]);
    }
    commit();
  }

  boolean contains(int vertex) {
    return parents[vertex] != Network.NONE;
  }

  int parent(int vertex) {
    return parents[vertex];
  }

  /** Returns the cost of all edges, with one penalty for each component. */
  long cost() {
    return cost;
  }

  /** Returns the number of vertices walked over so far. */
  long steps() {
    return steps;
  }

  /** Hangs a vertex, new or not, from the virtual root. */
  void detach(int vertex) {
    link(vertex, root, penalty);
  }

  /** Takes out a vertex that has no children. */
  void remove(int vertex) {
    link(vertex, Network.NONE, 0);
  }

  /** Takes an edge in place of the dearest one on the cycle that it closes, if that is dearer. */
  void offer(int one, int other, long edgeCost) {
    int top = meet(one, other);
    int dearOnOneSide = dearestBetween(one, top);
    int dearOnOtherSide = dearestBetween(other, top);
    if (costsAbove[dearOnOneSide] >= costsAbove[dearOnOtherSide]) {
      replace(dearOnOneSide, one, other, edgeCost);
    } else {
      replace(dearOnOtherSide, other, one, edgeCost);
    }
  }

  /** Climbs from both vertices in turn, so the work is in proportion to the path between them. */
  private int meet(int one, int other) {
    walk++;
    int climber = one;
    int waiting = other;
    while (seenInWalk[climber] != walk) {
      seenInWalk[climber] = walk;
      steps++;
      int above = parents[climber];
      climber = waiting == Network.NONE ? above : waiting;
      waiting = waiting == Network.NONE ? waiting : above;
    }
    return climber;
  }

  /** Returns the vertex below the dearest edge; on an empty path the root, whose edge is free. */
  private int dearestBetween(int bottom, int top) {
    int dearest = root;
    for (int at = bottom; at != top; at = parents[at]) {
      dearest = costsAbove[at] > costsAbove[dearest] ? at : dearest;
    }
    return dearest;
  }

  private void replace(int cutAbove, int from, int to, long edgeCost) {
    if (costsAbove[cutAbove] <= edgeCost) {
      return;
    }
    int newParent = to;
    long newCost = edgeCost;
    for (int at = from; newParent != cutAbove; ) {
      int oldParent = parents[at];
      long oldCost = costsAbove[at];
      link(at, newParent, newCost);
      newParent = at;
      newCost = oldCost;
      at = oldParent;
    }
  }

  private void link(int vertex, int parent, long edgeCost) {
    if (mark() == undoCosts.length) {
      undoCosts = Arrays.copyOf(undoCosts, 2 * mark());
    }
    undoCosts[mark()] = costsAbove[vertex];
    undoLinks.add(vertex);
    undoLinks.add(parents[vertex]);
    cost += edgeCost - costsAbove[vertex];
    parents[vertex] = parent;
    costsAbove[vertex] = edgeCost;
  }

  /** Returns the present state, for {@link #undoTo}. */
  int mark() {
    return undoLinks.size() / 2;
  }

  void undoTo(int mark) {
    while (mark() > mark) {
      int parent = undoLinks.removeLast();
      int vertex = undoLinks.removeLast();
      cost += undoCosts[mark()] - costsAbove[vertex];
      parents[vertex] = parent;
      costsAbove[vertex] = undoCosts[mark()];
    }
  }

  /** Makes the present state mark zero. */
  void commit() {
    undoLinks.clear();
  }
}
