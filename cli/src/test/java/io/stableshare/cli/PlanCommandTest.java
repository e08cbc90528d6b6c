package io.stableshare.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.geo.Feature;
import io.stableshare.geo.MapFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandTest {
  private static final Path VILLAGE = Run.EXAMPLES.resolve("village");

  @TempDir Path folder;

  private static Run plan(Object... more) {
    Stream<Object> map =
        Stream.of(
            "plan",
            "--streets",
            VILLAGE.resolve("streets.geojson"),
            "--sites",
            VILLAGE.resolve("houses.csv"),
            "--cost-per-metre",
            85);
    return Run.of(Stream.concat(map, Stream.of(more)).toArray());
  }

  private Run planFromExchange() {
    return plan(
        "--source", VILLAGE.resolve("exchange.geojson"), "--currency", "£", "--output-dir", folder);
  }

  @Test
  void writesAGameAndAResultThatTheOtherCommandsTake() {
    Run run =
        planFromExchange().exits(0).prints("Sites        40", "median", "£", "Verified exactly");
    assertTrue(run.out().lines().count() <= 24, run.out());
    Path game = folder.resolve("game.json");
    Path result = folder.resolve("result.json");
    Run.of("verify", game, result).exits(0);
    Run.of("explain", game, result, "--player", "3 church road")
        .exits(0)
        .prints("School, 3 Church Road pays", "£", "High Street, ", " m ");
    Run.of("solve", game).exits(0).prints("Moor Road, ", "High Fold, 3 Moor Road");
  }

  @Test
  void writesAMapWhoseBillsAddUpToWhatIsBuilt() {
    planFromExchange().exits(0);
    List<Feature> features =
        MapFiles.standard().read(folder.resolve("plan.geojson")).layer("*").features();
    assertEquals(sum(features, "cost"), sum(features, "pays"));
    assertEquals(sum(features, "metres").multiply(BigDecimal.valueOf(85)), sum(features, "cost"));
    assertEquals(
        1,
        features.stream()
            .filter(feature -> "source".equals(feature.attributes().get("kind")))
            .count());
  }

  private static BigDecimal sum(List<Feature> features, String attribute) {
    return features.stream()
        .map(feature -> new BigDecimal(feature.attributes().getOrDefault(attribute, "0")))
        .reduce(new BigDecimal("0.00"), BigDecimal::add);
  }

  @Test
  void leavesTheOldFilesWhenItRefuses() throws IOException {
    planFromExchange().exits(0);
    String before = Files.readString(folder.resolve("game.json"));
    plan("--source", "Shcool", "--output-dir", folder, "--quiet")
        .exits(2)
        .complains("Did you mean \"School\"?");
    assertEquals(before, Files.readString(folder.resolve("game.json")));
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    Path source = Files.copy(VILLAGE.resolve("exchange.geojson"), folder.resolve("plan.geojson"));
    plan("--source", source, "--output-dir", folder).exits(2).complains("it is the input");
  }

  @Test
  void takesASourceWithAMinusSignAndRatesByAttribute() {
    plan("--source", "-3.562,52.341", "--rate", "highway=track:12.5")
        .exits(0)
        .prints("Add --output-dir");
    plan("--source", "School", "--rate", "track:12").exits(2).complains("highway=track:12");
    plan("--source", "School", "--drop-cost-per-metre", "1,200").exits(2).complains("digit groups");
  }

  @Test
  void choosesDepots() {
    plan("--depots", VILLAGE.resolve("exchange.geojson"), "--depot-cost", 900)
        .exits(0)
        .prints("Depots       1 of 1: Exchange", "is delay");
  }
}
