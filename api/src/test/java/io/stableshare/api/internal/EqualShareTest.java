package io.stableshare.api.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.api.Amount;
import org.junit.jupiter.api.Test;

class EqualShareTest {
  @Test
  void roundsOnlyWhatDoesNotDivide() {
    EqualShare odd = EqualShare.of(10, 2, 3);
    assertEquals(6, odd.floor());
    assertEquals(7, odd.ceiling());
    assertEquals(Amount.parse("20/3"), odd.exact());
    assertEquals(6, EqualShare.of(9, 2, 3).ceiling());
  }

  @Test
  void staysExactWhenCostTimesWeightExceedsALong() {
    long cost = 1_000_000_000_000_000_000L;
    assertEquals(
        Amount.of(cost).times(Amount.parse("1000/1001")), EqualShare.of(cost, 1000, 1001).exact());
  }
}
