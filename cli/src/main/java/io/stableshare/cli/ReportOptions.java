package io.stableshare.cli;

import io.stableshare.api.InvalidInputException;
import io.stableshare.api.spi.Billing;
import io.stableshare.engine.Engine;
import io.stableshare.engine.Solution;
import io.stableshare.engine.Verdict;
import io.stableshare.report.ReportPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where the page goes. */
final class ReportOptions {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page that shows the plan, each bill and each best way out.")
  private @Nullable Path file;

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // Picocli sets it before the call.
  private CommandSpec command;

  /** A checked file that waits for its page. */
  record Target(OutputFile file, Path gameFile, int threads) {
    void write(Engine engine, Solution solution) {
      write(solution);
    }

    void write(Engine engine, Verdict verdict) {
      write(verdict);
    }

    private void write(Billing result) {
      file.write(ReportPage.of(result).withTitle(title()).withThreads(threads)::write);
    }

    /** Returns the game's name without its folders, which are not the readers' business. */
    private String title() {
      return Objects.toString(gameFile.toAbsolutePath().normalize().getFileName(), "game");
    }
  }

  boolean isGiven() {
    return file != null;
  }

  /** Checks the target now, if there is one. The first input is the game. */
  Optional<Target> prepare(List<Path> inputs, int threads) {
    if (file == null) {
      return Optional.empty();
    }
    requirePageName(file);
    Path output = command.findOption("--output").getValue();
    if (output != null && location(output).equals(location(file))) {
      throw new InvalidInputException(
          "--report " + file + " and --output " + output + " are one file. Choose another name.");
    }
    return Optional.of(new Target(OutputFile.prepare(file, inputs), inputs.get(0), threads));
  }

  /** Looks behind links too, so that no table or result is replaced through one. */
  private static void requirePageName(Path path) {
    String name = location(path).toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".html") && !name.endsWith(".htm")) {
      throw new InvalidInputException(
          "--report %s %s. Name a .html file."
              .formatted(
                  path,
                  Files.isSymbolicLink(path)
                      ? "is a link to " + location(path)
                      : "does not end in .html"));
    }
  }

  private static Path location(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
