package io.stableshare.approx.steiner.search;

/** Priority queues that merge in constant time. A heap is named by its first entry. */
final class PairingHeaps {
  static final int EMPTY = -1;

  private final long[] keys;
  private final int[] children;
  private final int[] siblings;

  /** Makes room for the entries below a number. */
  PairingHeaps(int capacity) {
    keys = new long[capacity];
    children = new int[capacity];
    siblings = new int[capacity];
  }

  long key(int entry) {
    return keys[entry];
  }

  int add(int heap, int entry, long key) {
    keys[entry] = key;
    children[entry] = EMPTY;
    return merge(heap, entry);
  }

  int merge(int one, int other) {
    if (one == EMPTY || other == EMPTY) {
      return one == EMPTY ? other : one;
    }
    int first = keys[one] <= keys[other] ? one : other;
    int second = first == one ? other : one;
    siblings[second] = children[first];
    children[first] = second;
    return first;
  }

  int removeFirst(int heap) {
    int pairs = EMPTY;
    for (int one = children[heap]; one != EMPTY; ) {
      int other = siblings[one];
      int next = other == EMPTY ? EMPTY : siblings[other];
      int pair = merge(one, other);
      siblings[pair] = pairs;
      pairs = pair;
      one = next;
    }
    int rest = EMPTY;
    while (pairs != EMPTY) {
      int next = siblings[pairs];
      rest = merge(rest, pairs);
      pairs = next;
    }
    return rest;
  }
}
