package io.stableshare.general.small;

import io.stableshare.api.spi.CoalitionProver;
import io.stableshare.testkit.CoalitionProverContract;

class EnumeratingProverTest implements CoalitionProverContract {
  @Override
  public CoalitionProver prover() {
    return new EnumeratingProver();
  }

  @Override
  public boolean isExact() {
    return true;
  }
}
