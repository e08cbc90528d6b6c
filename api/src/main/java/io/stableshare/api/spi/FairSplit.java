package io.stableshare.api.spi;

import io.stableshare.api.Game;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.internal.EqualShare;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The arithmetic of {@link SharePolicy#FAIR}: splits a cost equally by weight, except that nobody
 * is charged more than she is willing to pay.
 *
 * <p>One instance serves the resources of one profile in turn. It remembers whose shares were
 * rounded down, so the odd units do not all land on the same player. Not thread-safe.
 */
public final class FairSplit {
  private final Game game;

  /** Only decides who gets an odd unit, so floating point does no harm. */
  private final double[] roundedAway;

  /** How much a player can be charged without leaving. */
  @FunctionalInterface
  public interface Willingness {
    /** Returns the lesser of {@code wanted} and the most that the player would pay, in units. */
    long upTo(int player, long wanted);
  }

  /** Starts with no rounding owed to anybody. */
  public FairSplit(Game game) {
    this.game = game;
    roundedAway = new double[game.players().size()];
  }

  /**
   * Returns each user's share in units, in the users' order. The shares add up to the cost, or to
   * less if that is all the users are willing to pay.
   */
  public long[] split(long cost, int[] users, Willingness willingness) {
    long[] shares = new long[users.length];
    double[] fractions = new double[users.length];
    int[] uncapped = IntStream.range(0, users.length).toArray();
    long rest = cost;
    while (true) {
      long load = Arrays.stream(uncapped).mapToLong(k -> game.weight(users[k])).sum();
      long paidByCapped = 0;
      int stillUncapped = 0;
      for (int k : uncapped) {
        EqualShare part = EqualShare.of(rest, game.weight(users[k]), load);
        long wanted = part.ceiling();
        long offered = willingness.upTo(users[k], wanted);
        if (offered < wanted) {
          shares[k] = offered;
          paidByCapped += offered;
        } else {
          shares[k] = part.floor();
          fractions[k] = (double) part.remainder() / load;
          uncapped[stillUncapped++] = k;
        }
      }
      if (stillUncapped == uncapped.length) {
        handOutOddUnits(rest, uncapped, users, shares, fractions);
        return shares;
      }
      uncapped = Arrays.copyOf(uncapped, stillUncapped);
      rest -= paidByCapped;
    }
  }

  private void handOutOddUnits(
      long rest, int[] uncapped, int[] users, long[] shares, double[] fractions) {
    long oddUnits = rest;
    for (int k : uncapped) {
      oddUnits -= shares[k];
      roundedAway[users[k]] += fractions[k];
    }
    if (oddUnits > 0 && uncapped.length > 0) {
      int[] roundedDown = Arrays.stream(uncapped).filter(k -> fractions[k] > 0).toArray();
      for (int k : mostOwing(roundedDown, users, (int) oddUnits)) {
        shares[k]++;
        roundedAway[users[k]]--;
      }
    }
  }

  /** Of those who owe the same, the first ones are taken. */
  private int[] mostOwing(int[] candidates, int[] users, int count) {
    double[] owed = new double[candidates.length];
    Arrays.setAll(owed, k -> roundedAway[users[candidates[k]]]);
    Arrays.sort(owed);
    double least = owed[owed.length - count];
    int[] chosen = new int[count];
    int size = 0;
    for (int k : candidates) {
      if (roundedAway[users[k]] > least) {
        chosen[size++] = k;
      }
    }
    for (int k : candidates) {
      if (size < count && roundedAway[users[k]] == least) {
        chosen[size++] = k;
      }
    }
    return chosen;
  }
}
