package io.stableshare.approx.facility.rounding;

import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Request;
import io.stableshare.lp.ortools.OrToolsBackend;
import io.stableshare.testkit.AlgorithmContract;

class LiTest implements AlgorithmContract {
  @Override
  public ApproximationAlgorithm algorithm() {
    return new Li();
  }

  @Override
  public Request request() {
    return Request.defaults().withLpBackend(new OrToolsBackend());
  }
}
