package io.stableshare.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.cli.terminal.Terminal;
import io.stableshare.engine.Engine;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --algorithm nope           | mehlhorn
          --algorithm jms            | does not serve this game
          --reduction nope           | unknown reduction "nope"
          --lp-backend nope          | unknown LP back end "nope"
          --format nope              | "nope"
          --shares equal             | [auto, fair, sparse
          --time-limit -1            | "-1" is not a number of seconds
          --time-limit NaN           | "NaN" is not a number of seconds
          --threads 0                | "0" is not a whole number from 1
          --decimals 16              | from 0 to 15
          --seed x                   | "x" is not a whole number
          --sead 1                   | Did you mean --seed
          --output result.txt        | does not end in .json
          second.json --output -     | --output belongs to one game
          second.json --start s.json | --start belongs to one game
          --start s --algorithm jms  | Leave one of them out
          """)
  void badUsageGetsOneLine(String options, String phrase) {
    Object[] args =
        Stream.concat(Stream.of("solve", Run.FARMS), Stream.of(options.split(" "))).toArray();
    assertEquals("", Run.of(args).exits(2).complains(phrase).out());
  }

  @Test
  void aCommandIsRequired() {
    assertTrue(Run.of().exits(2).err().contains("solve"));
    Run.of("--quiet").exits(2).complains("subcommand");
    Run.of("solv").exits(2).complains("Did you mean solve");
  }

  @Test
  void pluginsAreListedWithGuaranteeAndOrigin() {
    Run.of("plugins")
        .exits(0)
        .prints("mehlhorn [io.stableshare.", "guarantee: never raises the cost", "json [");
  }

  @Test
  void aFailedStandardOutputIsNoSuccess() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    Terminal terminal =
        new Terminal(closed, new PrintWriter(new StringWriter()), new FakeOperator(false));
    assertEquals(
        2,
        Main.run(
            new String[] {"solve", Run.FARMS.toString(), "-o", "-"}, terminal, Engine::create));
  }

  @Test
  void runningOutOfMemorySaysHowToRaiseTheHeap() {
    Run.with(
            () -> {
              throw new OutOfMemoryError();
            },
            "plugins")
        .exits(3)
        .complains("JAVA_OPTS=-Xmx");
  }
}
