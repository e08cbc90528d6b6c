package io.stableshare.lp.ortools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.api.lp.LinearProgram;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.lp.LpSolution;
import io.stableshare.api.spi.Request;
import io.stableshare.testkit.LpBackendContract;
import net.jqwik.api.Example;

class OrToolsBackendTest implements LpBackendContract {
  @Override
  public LpBackend backend() {
    return new OrToolsBackend();
  }

  @Example
  void givesUpOnNumbersThatScipTakesForInfinite() {
    try (LinearProgram program = backend().newProgram()) {
      program.addIntegerVariable(0, 1, 1e20);
      assertEquals(LpSolution.Status.FAILED, program.minimize(Request.defaults()).status());
    }
  }

  @Override
  public Request interruptibleRequest() {
    return Request.defaults();
  }
}
