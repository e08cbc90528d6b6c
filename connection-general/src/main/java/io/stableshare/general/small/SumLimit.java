package io.stableshare.general.small;

import io.stableshare.api.Amount;
import java.util.List;

/**
 * A row of a {@link LevelProgram}: a sum of variables, or its negative, is at most {@code bound +
 * slope * level}.
 */
record SumLimit(List<Integer> variables, boolean negated, Amount bound, Amount slope) {
  static final Amount ONE = Amount.of(1);

  static SumLimit atMost(List<Integer> variables, Amount most) {
    return new SumLimit(variables, false, most, Amount.ZERO);
  }

  static SumLimit atLeast(List<Integer> variables, Amount least) {
    return new SumLimit(variables, true, Amount.ZERO.minus(least), Amount.ZERO);
  }

  /** Returns the row that gives way by this much for each unit of the level. */
  SumLimit yielding(Amount rate) {
    return new SumLimit(variables, negated, bound, rate);
  }

  /** Returns the row as it stands at one level, which no longer moves it. */
  SumLimit fixedAt(Amount level) {
    return new SumLimit(variables, negated, bound.plus(slope.times(level)), Amount.ZERO);
  }
}
