package io.stableshare.api.internal;

import io.stableshare.api.Amount;
import io.stableshare.api.Profile;
import java.math.BigInteger;

/**
 * A user's part of a cost that is split by weight: {@code floor + remainder / load} units.
 *
 * @param load the total weight of all users
 */
public record EqualShare(long floor, long remainder, long load) {
  /** Returns a weight's part of a cost, exactly even if their product exceeds a long. */
  public static EqualShare of(long cost, int weight, long load) {
    long product = cost * weight;
    if (Math.multiplyHigh(cost, weight) == 0 && product >= 0) {
      return new EqualShare(product / load, product % load, load);
    }
    BigInteger[] exact =
        BigInteger.valueOf(cost)
            .multiply(BigInteger.valueOf(weight))
            .divideAndRemainder(BigInteger.valueOf(load));
    return new EqualShare(exact[0].longValueExact(), exact[1].longValueExact(), load);
  }

  /** Returns a player's part of a resource that she uses. */
  public static EqualShare of(Profile profile, int player, int resource) {
    return of(
        profile.resourceCost(resource), profile.game().weight(player), profile.load(resource));
  }

  /** Returns the share rounded up to whole units. */
  public long ceiling() {
    return floor + Long.signum(remainder);
  }

  /** Returns the share in units, unrounded. */
  public Amount exact() {
    return Amount.of(floor)
        .plus(Amount.of(BigInteger.valueOf(remainder), BigInteger.valueOf(load)));
  }
}
