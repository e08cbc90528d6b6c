package io.stableshare.cli.options;

import io.stableshare.api.InvalidInputException;
import io.stableshare.api.spi.ResultFormat;
import io.stableshare.cli.files.GameTables;
import io.stableshare.cli.files.ResultTarget;
import io.stableshare.cli.terminal.Terminal;
import io.stableshare.engine.Engine;
import io.stableshare.formats.ResultWriters;
import io.stableshare.formats.text.WholeFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes. */
public final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the result as .json, the bills as .csv or .xlsx, or the map as .geojson; - is JSON"
              + " on standard output.")
  private @Nullable Path file;

  public boolean isGiven() {
    return file != null;
  }

  /** Returns where a summary goes, so that it never mixes with the result. */
  public Consumer<List<String>> screen(Terminal terminal) {
    return takesStandardOutput() ? terminal::printAside : terminal::print;
  }

  private boolean takesStandardOutput() {
    return file != null && file.toString().equals("-");
  }

  /** Checks the target now. */
  public ResultTarget prepare(List<Path> inputs, Terminal terminal, Engine engine) {
    if (file == null) {
      return ResultTarget.NOWHERE;
    }
    ResultWriters writers = ResultTarget.writers(engine);
    if (takesStandardOutput()) {
      return ResultTarget.standardOutput(terminal, writers.format("json"));
    }
    ResultFormat format;
    try {
      format = writers.formatFor(file);
    } catch (InvalidInputException unknown) {
      throw new InvalidInputException(
          "--output " + unknown.getMessage() + " Or name - for standard output.", unknown);
    }
    WholeFile target = WholeFile.prepare(file, inputs);
    GameTables.requireNoneAt(file, inputs);
    return ResultTarget.file(target, format);
  }
}
