package io.stableshare.approx.facility.rounding;

import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Request;
import io.stableshare.lp.ojalgo.OjAlgoBackend;
import io.stableshare.testkit.AlgorithmContract;

class ByrkaAardalTest implements AlgorithmContract {
  @Override
  public ApproximationAlgorithm algorithm() {
    return new ByrkaAardal();
  }

  @Override
  public Request request() {
    return Request.defaults().withLpBackend(new OjAlgoBackend());
  }
}
