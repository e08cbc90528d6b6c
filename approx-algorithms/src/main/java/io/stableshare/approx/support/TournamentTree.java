package io.stableshare.approx.support;

import java.util.Comparator;

/**
 * Keeps the first of the items 0 to n - 1 under an order that may change, one item at a time.
 * Unlike a heap of numeric keys it takes any comparison, such as one of exact fractions.
 */
public final class TournamentTree {
  /** The winner when there are no items. */
  public static final int NONE = -1;

  private final Order order;
  private final int size;

  /** Node k holds the winner of nodes 2k and 2k + 1; the items are the leaves. */
  private final int[] winners;

  /** Compares two items as a {@link Comparator} would. Ties go to the lower item. */
  @FunctionalInterface
  public interface Order {
    /** Returns a negative number, zero or a positive one as a comes before, with or after b. */
    int compare(int a, int b);
  }

  /** Enters all items, in linear time. */
  public TournamentTree(int size, Order order) {
    this.order = order;
    this.size = size;
    winners = new int[2 * size];
    for (int node = winners.length - 1; node > 0; node--) {
      winners[node] = node >= size ? node - size : play(node);
    }
  }

  /** Returns the first item, or {@link #NONE}. */
  public int winner() {
    return size == 0 ? NONE : winners[1];
  }

  /** Takes note that an item's place in the order has changed. */
  public void update(int item) {
    for (int node = (size + item) / 2; node > 0; node /= 2) {
      int winner = play(node);
      if (winner == winners[node] && winner != item) {
        return;
      }
      winners[node] = winner;
    }
  }

  /** Takes an item out for good. */
  public void remove(int item) {
    winners[size + item] = NONE;
    update(item);
  }

  private int play(int node) {
    int a = winners[2 * node];
    int b = winners[2 * node + 1];
    if (a == NONE || b == NONE) {
      return Math.max(a, b);
    }
    int sign = order.compare(a, b);
    return sign < 0 || (sign == 0 && a < b) ? a : b;
  }
}
