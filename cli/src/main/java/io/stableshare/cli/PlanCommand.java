package io.stableshare.cli;

import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.engine.Engine;
import io.stableshare.engine.Solution;
import io.stableshare.formats.GameWriter;
import io.stableshare.geo.PlanGeoJson;
import io.stableshare.geo.spi.MapFormat;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** From a map and a price per metre to bills. */
@Command(
    name = "plan",
    description = "Plans a network or depots on a map, with a bill for every site.",
    footer =
        "%nExample:%n  stableshare plan --streets examples/village/streets.geojson \\%n"
            + "    --sites examples/village/houses.csv --source School --cost-per-metre 85")
final class PlanCommand implements Callable<Integer> {
  private static final String GAME = "game.json";
  private static final String RESULT = "result.json";
  private static final String MAP = "plan.geojson";

  private final Terminal terminal;
  private final Supplier<Engine> engines;

  @Mixin private final MapOptions map = new MapOptions();

  @Option(
      names = "--output-dir",
      paramLabel = "DIR",
      description = "Write the game, the result and the map of the plan into this folder.")
  private @Nullable Path folder;

  @Mixin private final RunOptions run = new RunOptions();

  PlanCommand(Terminal terminal, Supplier<Engine> engines) {
    this.terminal = terminal;
    this.engines = engines;
  }

  @Override
  public Integer call() {
    Engine engine = run.configure(engines.get());
    Map<String, OutputFile> files = prepareFiles();
    Solution solution;
    try (Supervision supervision = new Supervision(terminal, null)) {
      Game game = readGame(engine, supervision);
      solution = supervision.run(game, run.newRequest(), request -> engine.solve(game, request));
      write(solution, files);
    }
    if (!terminal.isQuiet()) {
      terminal.print(Summary.ofPlan(solution));
      terminal.print(List.of("", whereItIs(files.keySet())));
    }
    return ExitStatus.DONE;
  }

  private Game readGame(Engine engine, Supervision supervision) {
    try (ProgressLine line = ProgressLine.startedIn(terminal)) {
      return map.game(engine.plugins().extensions(MapFormat.class), supervision::note, line::step);
    }
  }

  private void write(Solution solution, Map<String, OutputFile> files) {
    Equilibrium plan = solution.equilibrium();
    Map<String, OutputFile.Content> contents =
        Map.of(
            GAME, writer -> GameWriter.write(writer, plan.game()),
            RESULT, writer -> SolveCommand.writeJson(solution, writer),
            MAP, writer -> PlanGeoJson.write(writer, plan.profile(), plan.shares()));
    Map<OutputFile, OutputFile.Content> writes = new LinkedHashMap<>();
    files.forEach((name, file) -> writes.put(file, Objects.requireNonNull(contents.get(name))));
    try (ProgressLine line = ProgressLine.startedIn(terminal)) {
      line.step("writing");
      OutputFile.writeTogether(writes);
    }
  }

  private Map<String, OutputFile> prepareFiles() {
    Map<String, OutputFile> files = new LinkedHashMap<>();
    if (folder != null) {
      OutputFolder.create(folder);
      for (String name : List.of(GAME, RESULT, MAP)) {
        files.put(name, OutputFile.prepare(folder.resolve(name), map.inputs()));
      }
    }
    return files;
  }

  private String whereItIs(Set<String> names) {
    return folder == null
        ? "Add --output-dir DIR to keep the plan and every bill."
        : "Written to " + folder + ": " + String.join(", ", names);
  }
}
