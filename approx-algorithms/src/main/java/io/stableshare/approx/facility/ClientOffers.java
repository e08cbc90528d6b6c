package io.stableshare.approx.facility;

import io.stableshare.approx.support.TournamentTree;

/**
 * What the clients offer towards each closed facility, and so which one is paid for first.
 *
 * <p>At time t a facility lacks {@code gap - rising * t}, where {@code rising} counts the offers
 * that still grow. It is due at the time {@code gap / rising}, or never if none grows.
 */
final class ClientOffers {
  private final long[] gap;
  private final int[] rising;
  private final TournamentTree byDueTime;

  ClientOffers(long[] openCosts) {
    gap = openCosts.clone();
    rising = new int[gap.length];
    byDueTime = new TournamentTree(gap.length, this::compareDueTimes);
  }

  /** Adds an offer that is zero at the given time and grows from then on. */
  void start(int facility, long time) {
    change(facility, time, 1);
  }

  /** Replaces the offer that started at the given time by a constant one. */
  void freeze(int facility, long started, long offer) {
    change(facility, -started - offer, -1);
  }

  /** Takes an amount off a constant offer. */
  void lower(int facility, long amount) {
    change(facility, amount, 0);
  }

  private void change(int facility, long gapChange, int risingChange) {
    gap[facility] += gapChange;
    rising[facility] += risingChange;
    byDueTime.update(facility);
  }

  /**
   * Takes out the first facility due strictly before a time, or returns {@link
   * TournamentTree#NONE}.
   */
  int pollDueBefore(long time) {
    int facility = byDueTime.winner();
    if (facility == TournamentTree.NONE
        || rising[facility] == 0
        || gap[facility] / rising[facility] >= time) {
      return TournamentTree.NONE;
    }
    byDueTime.remove(facility);
    return facility;
  }

  /** Returns what a closed facility lacks at a time that is not after its due time. */
  long lack(int facility, long time) {
    return gap[facility] - rising[facility] * time;
  }

  /** Cross-multiplies in 128 bits. */
  private int compareDueTimes(int a, int b) {
    if (rising[a] == 0 || rising[b] == 0) {
      return Boolean.compare(rising[a] == 0, rising[b] == 0);
    }
    int high =
        Long.compare(Math.multiplyHigh(gap[a], rising[b]), Math.multiplyHigh(gap[b], rising[a]));
    return high != 0 ? high : Long.compareUnsigned(gap[a] * rising[b], gap[b] * rising[a]);
  }
}
