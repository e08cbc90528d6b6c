package io.stableshare.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.cli.terminal.ProgressLine;
import io.stableshare.cli.terminal.Terminal;
import io.stableshare.engine.Engine;
import io.stableshare.engine.Plugins;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisionTest {
  private static final Game GAME =
      ConnectionGame.builder().edge("e", "a", "b", Cost.fixed(1)).player("p", "a", "b").build();

  private final FakeOperator operator = new FakeOperator(true);
  private final StringWriter err = new StringWriter();
  private final Terminal terminal =
      new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), operator);

  private Engine interruptedEngine() {
    ApproximationAlgorithm real =
        Plugins.discover().all(ApproximationAlgorithm.class).stream()
            .filter(algorithm -> algorithm.id().equals("best-response"))
            .findFirst()
            .orElseThrow();
    return Run.engineWith(
        "interrupted",
        (game, request) -> {
          assertFalse(request.shouldStop());
          operator.onInterrupt.orElseThrow().run();
          assertTrue(request.shouldStop());
          return real.solve(game, request);
        });
  }

  @Test
  void anInterruptedSearchStillWritesAnEquilibrium(@TempDir Path folder) {
    Path result = folder.resolve("result.json");
    Run run = Run.before(operator, this::interruptedEngine, "solve", Run.FARMS, "-o", result);
    assertTrue(run.exits(0).err().contains("the best found so far"), run.err());
    assertEquals(Optional.empty(), operator.onInterrupt);
    Run.of("verify", Run.FARMS, result).exits(0);
  }

  @Test
  void anInterruptLeavesTheOtherGamesUnsolved() {
    Run.before(
            operator,
            this::interruptedEngine,
            "solve",
            "-q",
            "--threads=1",
            Run.FARMS,
            "next.json",
            "last.json")
        .exits(130)
        .complains("2 games unsolved, from next.json on");
  }

  @Test
  void progressShowsTheBestCostAndBound() {
    try (ProgressLine line = new ProgressLine(terminal)) {
      Duration elapsed = Duration.ofMillis(3200);
      assertEquals("3.2 s", line.text(elapsed));
      line.update(GAME, Amount.of(1204), Amount.ZERO);
      assertEquals("3.2 s  cost 1204.00", line.text(elapsed));
      line.update(GAME, Amount.of(1300), Amount.of(1187));
      line.update(GAME, Amount.of(1250), Amount.of(900));
      assertEquals("3.2 s  cost 1204.00  bound 1187.00  gap 1.44%", line.text(elapsed));
    }
  }

  @Test
  void aNoteErasesTheStatusFirst() {
    terminal.showStatus("long");
    terminal.showStatus("ab");
    terminal.note("hello");
    assertEquals("\rlong\r\rab  \r\r  \rnote: hello" + System.lineSeparator(), err.toString());
  }
}
