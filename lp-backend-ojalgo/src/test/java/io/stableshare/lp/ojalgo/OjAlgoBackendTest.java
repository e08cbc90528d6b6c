package io.stableshare.lp.ojalgo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.api.lp.LinearProgram;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.spi.Request;
import io.stableshare.testkit.LpBackendContract;
import net.jqwik.api.Example;

class OjAlgoBackendTest implements LpBackendContract {
  @Override
  public LpBackend backend() {
    return new OjAlgoBackend();
  }

  @Example
  void keepsAnOptimumThatOjAlgosCutsRemove() {
    try (LinearProgram program = backend().newProgram()) {
      int[] variables = {
        program.addIntegerVariable(-3, -3, 3),
        program.addIntegerVariable(-1, 4, 3),
        program.addIntegerVariable(0, 2, 2)
      };
      program.addRow(-1, 4, variables, new double[] {3, 3, -1});
      assertEquals(0, program.minimize(Request.defaults()).objective(), 1e-9);
    }
  }

  @Example
  void keepsAPointThatOjAlgoRoundsAway() {
    try (LinearProgram program = backend().newProgram()) {
      int[] variables = {program.addIntegerVariable(0, 2, -2), program.addIntegerVariable(1, 4, 3)};
      program.addRow(0, 1e9, variables, new double[] {-3e9, 2e9});
      assertEquals(4, program.minimize(Request.defaults()).objective(), 1e-9);
    }
  }

  @Override
  public Request interruptibleRequest() {
    return Request.defaults();
  }
}
