package io.stableshare.matroid;

import io.stableshare.api.spi.Reduction;
import io.stableshare.testkit.ReductionContract;

class MatroidReductionContractTest implements ReductionContract {
  @Override
  public boolean promisesFairShares() {
    return true;
  }

  @Override
  public Reduction reduction() {
    return new MatroidReduction();
  }
}
