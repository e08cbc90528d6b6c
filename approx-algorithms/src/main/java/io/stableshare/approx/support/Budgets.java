package io.stableshare.approx.support;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * What each vertex may still add to a {@link DualAscent}. A solution that leaves a vertex out pays
 * its prize instead of leaving its components, so they may together be raised by no more than that.
 */
final class Budgets {
  private static final int NONE = -1;

  private final long[] left;

  /** The vertices of the growing component that have something left. */
  private final int[] payers;

  private final int[] firstWaiting;
  private final int[] nextWaiting;
  private int firstPayer;
  private int endPayer;

  Budgets(long[] prizes) {
    left = prizes;
    payers = new int[left.length];
    firstWaiting = new int[left.length];
    nextWaiting = new int[left.length];
    Arrays.fill(firstWaiting, NONE);
  }

  void startComponent() {
    firstPayer = 0;
    endPayer = 0;
  }

  void join(int vertex) {
    if (left[vertex] > 0) {
      payers[endPayer++] = vertex;
    }
  }

  /** Takes as much of an amount as the component can pay, and returns that. */
  long draw(long wanted) {
    long drawn = 0;
    while (drawn < wanted && firstPayer < endPayer) {
      int payer = payers[firstPayer];
      if (left[payer] == DualAscent.REQUIRED) {
        return wanted;
      }
      long part = Math.min(wanted - drawn, left[payer]);
      left[payer] -= part;
      drawn += part;
      firstPayer += left[payer] == 0 ? 1 : 0;
    }
    return drawn;
  }

  boolean hasSome(int vertex) {
    return left[vertex] > 0;
  }

  /** Notes that a terminal has reached another, and rests for as long as that one goes on. */
  void await(int terminal, int other) {
    nextWaiting[terminal] = firstWaiting[other];
    firstWaiting[other] = terminal;
  }

  /** Ends the wait for a terminal, and in turn the wait for each one that a test accepts. */
  void release(int terminal, IntPredicate passesOn) {
    // The component is finished, so its list serves as the stack.
    payers[0] = terminal;
    for (int size = 1; size > 0; ) {
      int awaited = payers[--size];
      for (int next = firstWaiting[awaited]; next != NONE; next = nextWaiting[next]) {
        if (passesOn.test(next)) {
          payers[size++] = next;
        }
      }
      firstWaiting[awaited] = NONE;
    }
  }
}
