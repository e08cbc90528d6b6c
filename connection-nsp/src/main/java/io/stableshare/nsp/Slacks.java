package io.stableshare.nsp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The slack in each row of a route. Reads or changes all rows around an edge in O(log² n) time,
 * however deeply they are nested.
 *
 * <p>The forest of rows is cut into heavy chains, so the way out from a row covers a prefix of
 * O(log n) chains. A chain is a range of slots that forms a balanced tree: the middle slot of a
 * range is its root, and the two halves are its subtrees.
 */
final class Slacks {
  private final RouteRows route;
  private final int[] slotOfRow;
  private final int[] topOfRow;
  private final int[] endOfChain;

  /** A slot's slack is its own value plus the shifts of all subtrees that contain it. */
  private final long[] own;

  private final long[] shift;

  /** The least slack in a subtree, without the shifts above it. */
  private final long[] least;

  Slacks(RouteRows route, long[] slacks) {
    this.route = route;
    int rows = slacks.length;
    slotOfRow = new int[rows];
    topOfRow = new int[rows];
    endOfChain = new int[rows];
    own = new long[rows];
    shift = new long[rows];
    least = new long[rows];
    int[] heavy = heavyChildren(route);
    int slot = 0;
    for (int top = 0; top < rows; top++) {
      if (route.enclosing(top) == RouteRows.NONE || heavy[route.enclosing(top)] != top) {
        for (int row = top; row != RouteRows.NONE; row = heavy[row]) {
          topOfRow[row] = top;
          slotOfRow[row] = slot;
          own[slot++] = slacks[row];
        }
        endOfChain[top] = slot;
        build(slotOfRow[top], slot);
      }
    }
  }

  /** Returns for each row the one directly inside it that replaces the most edges. */
  private static int[] heavyChildren(RouteRows route) {
    int[] heavy = new int[route.alternatives.size()];
    int[] widest = new int[heavy.length];
    Arrays.fill(heavy, RouteRows.NONE);
    for (int row = 0; row < heavy.length; row++) {
      int parent = route.enclosing(row);
      int width = route.alternatives.get(row).end() - route.alternatives.get(row).start();
      if (parent != RouteRows.NONE && width > widest[parent]) {
        widest[parent] = width;
        heavy[parent] = row;
      }
    }
    return heavy;
  }

  long of(int row) {
    int top = topOfRow[row];
    return leastIn(slotOfRow[top], endOfChain[top], slotOfRow[row], slotOfRow[row] + 1);
  }

  boolean noneIsNegative() {
    return IntStream.range(0, own.length)
        .filter(row -> topOfRow[row] == row)
        .allMatch(top -> leastOf(slotOfRow[top], endOfChain[top]) >= 0);
  }

  /** Returns the least slack of the rows around a position, or the largest long if none is. */
  long leastAround(int position) {
    long result = Long.MAX_VALUE;
    for (int row = route.smallestAround(position); row != RouteRows.NONE; row = aboveChain(row)) {
      int first = slotOfRow[topOfRow[row]];
      result =
          Math.min(result, leastIn(first, endOfChain[topOfRow[row]], first, slotOfRow[row] + 1));
    }
    return result;
  }

  void addAround(int position, long amount) {
    for (int row = route.smallestAround(position); row != RouteRows.NONE; row = aboveChain(row)) {
      addBefore(slotOfRow[topOfRow[row]], endOfChain[topOfRow[row]], slotOfRow[row] + 1, amount);
    }
  }

  private int aboveChain(int row) {
    return route.enclosing(topOfRow[row]);
  }

  private void build(int low, int high) {
    if (low < high) {
      build(low, middle(low, high));
      build(middle(low, high) + 1, high);
      refresh(low, high);
    }
  }

  private void addBefore(int low, int high, int end, long amount) {
    if (low == high || end <= low) {
      return;
    }
    int root = middle(low, high);
    if (high <= end) {
      shift[root] += amount;
    } else {
      own[root] += root < end ? amount : 0;
      addBefore(low, root, end, amount);
      addBefore(root + 1, high, end, amount);
    }
    refresh(low, high);
  }

  private long leastIn(int low, int high, int start, int end) {
    if (low == high || end <= low || high <= start) {
      return Long.MAX_VALUE;
    }
    int root = middle(low, high);
    if (start <= low && high <= end) {
      return least[root];
    }
    long below = Math.min(leastIn(low, root, start, end), leastIn(root + 1, high, start, end));
    return shift[root] + (start <= root && root < end ? Math.min(own[root], below) : below);
  }

  private void refresh(int low, int high) {
    int root = middle(low, high);
    least[root] =
        shift[root] + Math.min(own[root], Math.min(leastOf(low, root), leastOf(root + 1, high)));
  }

  private long leastOf(int low, int high) {
    return low == high ? Long.MAX_VALUE : least[middle(low, high)];
  }

  private static int middle(int low, int high) {
    return (low + high) >>> 1;
  }
}
