package io.stableshare.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Game;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Request;
import io.stableshare.cli.terminal.Operator;
import io.stableshare.cli.terminal.Terminal;
import io.stableshare.engine.Engine;
import io.stableshare.engine.Plugins;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** One command, run in this process. */
record Run(int status, String out, String err) {
  static final Path CASES = Path.of("src/test/resources/cases");
  static final Path EXAMPLES = Path.of("../examples");
  static final Path FARMS = EXAMPLES.resolve("farms.json");

  static Run of(Object... args) {
    return with(Engine::create, args);
  }

  static Run with(Supplier<Engine> engines, Object... args) {
    return before(new FakeOperator(false), engines, args);
  }

  static Run before(Operator operator, Supplier<Engine> engines, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status =
        Main.run(
            words, new Terminal(new PrintWriter(out), new PrintWriter(err), operator), engines);
    return new Run(status, out.toString(), err.toString());
  }

  /** Returns an engine whose automatic algorithm throws. */
  static Engine brokenEngine() {
    return engineWith(
        "broken",
        (game, request) -> {
          throw new IllegalStateException("lost");
        });
  }

  /** Returns an engine with this as its automatic algorithm. */
  static Engine engineWith(String id, BiFunction<Game, Request, Approximation> search) {
    return Engine.create(
        Plugins.discover()
            .with(
                ApproximationAlgorithm.class,
                new ApproximationAlgorithm() {
                  @Override
                  public String id() {
                    return id;
                  }

                  @Override
                  public Optional<String> whyNot(Game game) {
                    return Optional.empty();
                  }

                  @Override
                  public int priority(Game game) {
                    return Integer.MAX_VALUE;
                  }

                  @Override
                  public Approximation solve(Game game, Request request) {
                    return search.apply(game, request);
                  }
                }));
  }

  Run exits(int expected) {
    assertEquals(expected, status, this::toString);
    return this;
  }

  Run prints(String... phrases) {
    Arrays.stream(phrases)
        .forEach(phrase -> assertTrue(out.contains(phrase), () -> phrase + " in " + this));
    return this;
  }

  /** Asserts one line of error with these phrases. */
  Run complains(String... phrases) {
    assertEquals(1, err.lines().count(), err);
    Arrays.stream(phrases)
        .forEach(phrase -> assertTrue(err.contains(phrase), () -> phrase + " in " + this));
    return this;
  }
}
