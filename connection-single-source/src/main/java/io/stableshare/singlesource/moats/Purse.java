package io.stableshare.singlesource.moats;

import io.stableshare.graph.MinHeap;
import java.util.ArrayList;
import java.util.List;

/** Splits the width of one moat among its players by weight, each until she reaches her cap. */
final class Purse {
  /** The cap of a player who has none. */
  static final long UNLIMITED = Long.MAX_VALUE;

  /** A player, and her credit from the moats that have ended. */
  static final class Account {
    final int player;
    final int weight;
    final long cap;
    long credit;

    Account(int player, int weight, long cap) {
      this.player = player;
      this.weight = weight;
      this.cap = cap;
    }
  }

  private static final class Stake {
    final Account account;
    final long sinceWidth;
    final double sinceLevel;
    boolean isFull;

    Stake(Account account, long sinceWidth, double sinceLevel) {
      this.account = account;
      this.sinceWidth = sinceWidth;
      this.sinceLevel = sinceLevel;
    }
  }

  private final List<Stake> stakes = new ArrayList<>();

  /** Stakes by the level at which they are full. The bits of positive doubles sort as they do. */
  private final MinHeap filling = new MinHeap();

  private long weight;
  private long width;

  /** What a player of weight one would have got from the start up to {@link #width}. */
  private double level;

  int size() {
    return stakes.size();
  }

  /** Returns whether nobody can take more. */
  boolean isFull() {
    return weight == 0;
  }

  void admit(Account account, long atWidth) {
    advance(atWidth);
    if (account.cap != UNLIMITED) {
      double fullAt = level + (double) (account.cap - account.credit) / account.weight;
      filling.add(stakes.size(), Double.doubleToLongBits(fullAt));
    }
    stakes.add(new Stake(account, width, level));
    weight += account.weight;
  }

  private void advance(long toWidth) {
    level += isFull() ? 0 : (double) (toWidth - width) / weight;
    width = toWidth;
  }

  /** Returns the width at which the next player reaches her cap, or {@link #UNLIMITED}. */
  long nextCap() {
    if (filling.isEmpty()) {
      return UNLIMITED;
    }
    double toGo = Math.max(0, Double.longBitsToDouble(filling.minKey()) - level) * weight;
    return width + Math.min((long) Math.ceil(toGo), UNLIMITED - width);
  }

  /** Stops the credits that have reached their caps. */
  void applyCaps(long atWidth) {
    while (nextCap() <= atWidth) {
      advance(atWidth);
      Stake stake = stakes.get(filling.removeMin());
      stake.isFull = true;
      weight -= stake.account.weight;
    }
  }

  int[] players() {
    return stakes.stream().mapToInt(stake -> stake.account.player).toArray();
  }

  /**
   * Adds to each account what it has earned, and returns those amounts. Floating point only
   * proposes them: nobody gets more than is left of the width grown since she came.
   */
  long[] payOut(long atWidth) {
    advance(atWidth);
    long[] paid = new long[stakes.size()];
    long unpaid = atWidth;
    for (int i = paid.length - 1; i >= 0; i--) {
      Stake stake = stakes.get(i);
      Account account = stake.account;
      long earned = stake.isFull ? UNLIMITED : (long) ((level - stake.sinceLevel) * account.weight);
      paid[i] = Math.min(earned, Math.min(account.cap - account.credit, unpaid - stake.sinceWidth));
      account.credit += paid[i];
      unpaid -= paid[i];
    }
    return paid;
  }

  /** Admits to another purse those who can take more, after this one has paid out. */
  void passOn(Purse heir, long atWidth) {
    stakes.stream()
        .filter(stake -> !stake.isFull)
        .forEach(stake -> heir.admit(stake.account, atWidth));
  }
}
