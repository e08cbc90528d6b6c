package io.stableshare.approx.steiner.components;

/**
 * A cheapest tree on some terminals.
 *
 * @param terminals one bit for each terminal
 */
record Component(long terminals, long cost) {
  /** Returns the terminals of a set, in increasing order. */
  static int[] members(long set) {
    int[] members = new int[Long.bitCount(set)];
    long rest = set;
    for (int k = 0; rest != 0; rest &= rest - 1) {
      members[k++] = Long.numberOfTrailingZeros(rest);
    }
    return members;
  }

  int size() {
    return Long.bitCount(terminals);
  }

  /** Returns how many edges a tree on this component's terminals within a set would have. */
  int joinsWithin(long set) {
    return Math.max(0, Long.bitCount(terminals & set) - 1);
  }
}
