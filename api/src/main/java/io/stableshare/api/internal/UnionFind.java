package io.stableshare.api.internal;

import java.util.Arrays;

/** A partition of the numbers below a size into sets that only merge. */
public final class UnionFind {
  /** A member's parent, or minus the set's size at its representative. */
  private final int[] parents;

  /** Starts with every number in a set of its own. */
  public UnionFind(int size) {
    parents = new int[size];
    Arrays.fill(parents, -1);
  }

  /** Returns the member that represents a member's set. */
  public int find(int member) {
    int root = member;
    while (parents[root] >= 0) {
      root = parents[root];
    }
    for (int at = member; at != root; ) {
      int next = parents[at];
      parents[at] = root;
      at = next;
    }
    return root;
  }

  /** Merges the sets of two members, and returns whether they were apart. */
  public boolean union(int first, int second) {
    int a = find(first);
    int b = find(second);
    if (a == b) {
      return false;
    }
    int larger = parents[a] <= parents[b] ? a : b;
    int smaller = larger == a ? b : a;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return true;
  }
}
