package io.stableshare.singlesource.moats;

import io.stableshare.api.spi.CoalitionProver;
import io.stableshare.testkit.CoalitionProverContract;

class AscentProverContractTest implements CoalitionProverContract {
  @Override
  public CoalitionProver prover() {
    return new AscentProver();
  }
}
