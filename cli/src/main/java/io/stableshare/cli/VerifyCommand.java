package io.stableshare.cli;

import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.Profile;
import io.stableshare.api.Verifier;
import io.stableshare.api.coalition.Burdens;
import io.stableshare.api.coalition.CoalitionAudit;
import io.stableshare.api.spi.Request;
import io.stableshare.cli.options.CoalitionOptions;
import io.stableshare.cli.options.InputOptions;
import io.stableshare.cli.terminal.ExitStatus;
import io.stableshare.cli.terminal.Failures;
import io.stableshare.cli.terminal.Supervision;
import io.stableshare.cli.terminal.Terminal;
import io.stableshare.cli.terminal.Wording;
import io.stableshare.engine.Engine;
import io.stableshare.formats.Result;
import io.stableshare.formats.ResultFiles;
import io.stableshare.formats.text.CoalitionWording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Checks a result, whoever made it. */
@Command(
    name = "verify",
    description = "Checks that a result is feasible, paid for exactly, and stable.",
    footer = "%nExample:%n  stableshare verify examples/farms.json result.json")
final class VerifyCommand implements Callable<Integer> {
  private static final int MOST_FAULTS_SHOWN = 20;

  private final Terminal terminal;
  private final Supplier<Engine> engines;

  @Parameters(index = "0", paramLabel = "GAME", description = "The game file.")
  private Path gameFile;

  @Parameters(index = "1", paramLabel = "RESULT", description = "A result file, from any source.")
  private Path resultFile;

  @Mixin private final CoalitionOptions coalitions = new CoalitionOptions();
  @Mixin private final InputOptions input = new InputOptions();

  VerifyCommand(Terminal terminal, Supplier<Engine> engines) {
    this.terminal = terminal;
    this.engines = engines;
  }

  @Override
  public Integer call() {
    Engine engine = engines.get();
    Supervision supervision = new Supervision(terminal, gameFile);
    Game game = input.gameFiles(engine).withNotes(supervision::note).read(gameFile);
    game.notes().forEach(supervision::note);
    Verifier verifier = Failures.about(gameFile, () -> engine.verifier(game));
    Result result = ResultFiles.read(resultFile, game);
    List<String> faults = new ArrayList<>();
    verifier
        .violations(result.profile(), result.shares())
        .forEach(violation -> faults.add(violation.message()));
    faults.addAll(result.misstatements());
    Optional<CoalitionAudit> audit = faults.isEmpty() ? audit(engine, result) : Optional.empty();
    audit
        .flatMap(found -> result.coalitions().map(stated -> stated.refutedBy(found)))
        .ifPresent(faults::addAll);
    if (!terminal.isQuiet()) {
      terminal.print(faults.isEmpty() ? acceptance(result.profile()) : rejection(faults));
      audit
          .filter(unused -> faults.isEmpty())
          .ifPresent(found -> terminal.print(findings(found, result)));
    }
    return faults.isEmpty() ? ExitStatus.DONE : ExitStatus.NO;
  }

  /** What a file says of coalitions is examined even unasked. */
  private Optional<CoalitionAudit> audit(Engine engine, Result result) {
    if (!coalitions.isGiven() && result.coalitions().isEmpty()) {
      return Optional.empty();
    }
    Burdens burdens = Burdens.of(result.profile(), result.shares());
    try {
      return Optional.of(engine.audit(burdens, Request.defaults()));
    } catch (InvalidInputException unexaminable) {
      if (coalitions.isGiven()) {
        throw unexaminable.at(gameFile.toString());
      }
      return Optional.of(
          new CoalitionAudit(burdens, Optional.empty(), Optional.empty(), Optional.empty()));
    }
  }

  private static List<String> findings(CoalitionAudit audit, Result result) {
    return Stream.concat(
            CoalitionWording.sentences(audit).stream(),
            result.coalitions().stream()
                .flatMap(stated -> stated.unprovenBy(audit).stream())
                .map(claim -> "Not verified: the file's claim " + claim + "."))
        .toList();
  }

  private List<String> acceptance(Profile profile) {
    Game game = profile.game();
    long out = IntStream.range(0, game.players().size()).filter(profile::optsOut).count();
    return List.of(
        "%s: %s%s, cost %s"
            .formatted(
                resultFile,
                Wording.count(game.players().size(), "player"),
                game.hasOptOuts() ? " (" + out + " opting out)" : "",
                Wording.money(game, game.amount(profile.cost()))),
        Wording.VERIFIED);
  }

  private List<String> rejection(List<String> faults) {
    List<String> lines = new ArrayList<>();
    lines.add(
        resultFile + " fails verification, with " + Wording.count(faults.size(), "fault") + ":");
    faults.stream().limit(MOST_FAULTS_SHOWN).forEach(fault -> lines.add("  " + fault));
    if (faults.size() > MOST_FAULTS_SHOWN) {
      lines.add("  ... and " + (faults.size() - MOST_FAULTS_SHOWN) + " more");
    }
    return lines;
  }
}
