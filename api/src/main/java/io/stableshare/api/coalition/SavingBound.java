package io.stableshare.api.coalition;

import io.stableshare.api.Amount;
import java.util.Optional;

/** A proof that no coalition saves more than some amount under given burdens. */
public final class SavingBound {
  private final Burdens burdens;
  private final Amount atMost;
  private final Optional<Coalition> attainedBy;

  /** Only a check may call this. */
  SavingBound(Burdens burdens, Amount atMost, Optional<Coalition> attainedBy) {
    this.burdens = burdens;
    this.atMost = atMost;
    this.attainedBy = attainedBy;
  }

  Burdens burdens() {
    return burdens;
  }

  /** Returns the amount. */
  public Amount atMost() {
    return atMost;
  }

  /** Returns a coalition that saves that much, if the proof came upon one. */
  public Optional<Coalition> attainedBy() {
    return attainedBy;
  }

  @Override
  public String toString() {
    return "SavingBound[" + atMost + "]";
  }
}
