package io.stableshare.benchmarks;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.spi.Request;
import io.stableshare.engine.Solution;
import io.stableshare.formats.GameFiles;
import io.stableshare.formats.ResultWriters;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads, solves, verifies and writes each game once, and prints what each phase took. */
@Command(name = "runs", description = "Times whole runs over files or folders of games.")
final class Runs implements Callable<Integer> {
  private static final Pattern NO_GAME =
      Pattern.compile("\\..*|.*\\.(csv|md|opt|start|result\\.json)");

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Games, or folders of games.")
  List<Path> paths;

  @Option(names = "--algorithm", paramLabel = "ID", description = "Default: the engine's choice.")
  @Nullable String algorithm;

  @Option(names = "--reduction", paramLabel = "ID", description = "Default: the engine's choice.")
  @Nullable String reduction;

  @Option(names = "--shares", description = "auto, fair or sparse.")
  SharePolicy shares = SharePolicy.AUTO;

  @Option(names = "--core", description = "Adds core bills and their proof, timed as verification.")
  boolean core;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each game, once it is read.")
  @Nullable Double timeLimit;

  @Option(names = "--seed", description = "For the search or the random start.")
  long seed = Request.defaults().seed();

  @Option(names = "--random-start", description = "Replaces the search by a seeded feasible start.")
  boolean randomStart;

  @Option(
      names = "--shortest-path-start",
      description = "Replaces the search by each player's best strategy alone.")
  boolean shortestPathStart;

  private final PrintWriter out;
  private final PrintWriter err;
  private final GameFiles files = GameFiles.standard();
  private final DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics boundGaps = new DoubleSummaryStatistics();

  Runs(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    if (Stream.of(algorithm != null, randomStart, shortestPathStart).filter(given -> given).count()
        > 1) {
      throw new InvalidInputException(
          "--algorithm, --random-start and --shortest-path-start each choose the start. Give only"
              + " one.");
    }
    TimedEngine engine = new TimedEngine(algorithm, reduction, core);
    List<Path> games = games();
    Table table =
        new Table(
            out,
            "game",
            "read s",
            "search s",
            "reduce s",
            "verify s",
            "write s",
            "heap MiB",
            "cost",
            "bound",
            "gap %",
            "bound gap %",
            "Dijkstra s",
            "Dijkstras");
    int status = 0;
    for (Path game : games) {
      try {
        table.row(measure(game, engine));
      } catch (InvalidInputException e) {
        err.println("error: skipped " + game + ": " + e.getMessage());
        status = Main.BAD_INPUT;
      }
    }
    printMean("gap", gaps);
    printMean("bound gap", boundGaps);
    return status;
  }

  private List<Path> games() throws IOException {
    List<Path> games = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        try (Stream<Path> entries = Files.list(path)) {
          entries
              .filter(Files::isRegularFile)
              .filter(file -> !NO_GAME.matcher(name(file)).matches())
              .sorted()
              .forEach(games::add);
        }
      } else {
        games.add(path);
      }
    }
    if (games.isEmpty()) {
      throw new InvalidInputException(
          "no games in " + paths + ". Name the folders that hold them.");
    }
    return games;
  }

  private List<String> measure(Path file, TimedEngine engine) throws IOException {
    Optional<Optimum> optimum = Optional.ofNullable(Optimum.beside(file).get(name(file)));
    List<String> row = new ArrayList<>(List.of(name(file)));
    try (HeapWatch heap = new HeapWatch()) {
      Timed<Game> read = Timed.once(() -> files.read(file));
      TimedEngine.Phases phases = solve(read.value(), engine);
      DoubleStream.of(
              read.seconds(),
              phases.search(),
              phases.reduce(),
              phases.verify(),
              write(phases.solution()))
          .mapToObj(Table::figure)
          .forEach(row::add);
      row.add(Long.toString(heap.peakMebibytes(phases)));
      row.addAll(quality(phases.solution(), optimum));
      if (read.value() instanceof ConnectionGame network && !network.players().isEmpty()) {
        row.addAll(inDijkstras(network, phases.reduce() + phases.verify()));
      }
    }
    return row;
  }

  private TimedEngine.Phases solve(Game game, TimedEngine engine) {
    Request request = Request.defaults().withSeed(seed).withSharePolicy(shares);
    if (timeLimit != null) {
      request = request.withTimeLimit(Timed.duration(timeLimit));
    }
    if (randomStart || shortestPathStart) {
      return engine.stabilize(
          Timed.once(() -> randomStart ? Starts.random(game, seed) : Starts.shortestPaths(game)),
          request);
    }
    return engine.solve(game, request);
  }

  private static double write(Solution solution) throws IOException {
    ResultWriters writers = ResultWriters.standard();
    Path file = Files.createTempFile("stableshare-benchmark", null);
    long start = System.nanoTime();
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        writers.format("json").write(solution, out);
      }
      return Timed.secondsSince(start);
    } finally {
      Files.delete(file);
    }
  }

  private List<String> quality(Solution solution, Optional<Optimum> optimum) {
    Amount cost = solution.equilibrium().cost();
    Optional<Double> gap = optimum.map(known -> known.gap(cost));
    Optional<Double> boundGap =
        optimum.flatMap(known -> solution.lowerBound().map(known::boundGap));
    gap.ifPresent(gaps::accept);
    boundGap.ifPresent(boundGaps::accept);
    return List.of(
        cost.toString(),
        solution.lowerBound().map(Amount::toString).orElse(Table.BLANK),
        gap.map(Table::figure).orElse(Table.BLANK),
        boundGap.map(Table::figure).orElse(Table.BLANK));
  }

  private static List<String> inDijkstras(ConnectionGame game, double seconds) {
    Kernel kernel = new Kernel(game);
    double dijkstra = Timed.best(() -> kernel.farthest(Kernel.source(game))).seconds();
    return List.of(Table.figure(dijkstra), Table.multiple(seconds / dijkstra));
  }

  private void printMean(String name, DoubleSummaryStatistics percentages) {
    if (percentages.getCount() > 0) {
      out.printf(
          "%nmean %s of %d: %s %%, worst %s %%%n",
          name,
          percentages.getCount(),
          Table.figure(percentages.getAverage()),
          Table.figure(percentages.getMax()));
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
