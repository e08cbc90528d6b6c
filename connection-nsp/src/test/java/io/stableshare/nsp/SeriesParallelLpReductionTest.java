package io.stableshare.nsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.Profile;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.spi.Reduction;
import io.stableshare.api.spi.Request;
import io.stableshare.lp.ojalgo.OjAlgoBackend;
import io.stableshare.lp.ortools.OrToolsBackend;
import io.stableshare.testkit.ReductionContract;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SeriesParallelLpReductionTest implements ReductionContract {
  @Override
  public Reduction reduction() {
    return new SeriesParallelLpReduction();
  }

  @Override
  public Request request() {
    return ReductionContract.super.request().withLpBackend(new OrToolsBackend());
  }

  @Property(seed = "1", tries = 150)
  void theLpAndTheFlowHaveTheSameOptimum(@ForAll long seed, @ForAll boolean plain) {
    Profile start = LargerGames.start(seed, plain);
    AlternativeSearch search = new AlternativeSearch((ConnectionGame) start.game());
    Prices prices = Prices.standAlone(start.game());
    int[][] paths = new int[start.game().players().size()][];
    Arrays.setAll(paths, player -> search.bestResponseToFreePath(player, start, prices));
    ShareProgram program = new ShareProgram(Profile.of(start.game(), paths), search, prices);

    for (LpBackend backend : List.of(new OrToolsBackend(), new OjAlgoBackend())) {
      assertEquals(
          FlowSolver.solve(program).unpaid(),
          LpSolver.propose(program, request().withLpBackend(backend)).unpaid(),
          backend.id());
    }
  }

  @Test
  void saysWhatToDoWithoutABackEnd() {
    Profile start = LargerGames.start(1, true);
    String message =
        assertThrows(
                InvalidInputException.class, () -> reduction().reduce(start, Request.defaults()))
            .getMessage();
    assertTrue(message.endsWith("Add one, or use \"n-sepa\"."), message);
  }
}
