package io.stableshare.matroid;

import io.stableshare.api.spi.CoalitionProver;
import io.stableshare.testkit.CoalitionProverContract;

class FacilityCreditProverTest implements CoalitionProverContract {
  @Override
  public CoalitionProver prover() {
    return new FacilityCreditProver();
  }
}
