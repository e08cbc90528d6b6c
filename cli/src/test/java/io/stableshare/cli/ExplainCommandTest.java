package io.stableshare.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
  @TempDir Path folder;
  private Path game;
  private Path result;

  @BeforeEach
  void writeFiles() throws IOException {
    game =
        write(
            "game.json",
            """
            {"format": "stableshare-game/1", "type": "matroid",
             "resources": [{"id": "near", "cost": 10}, {"id": "far\\u001b", "cost": 7}],
             "players": [
               {"id": "ann", "delays": {"near": 1, "far\\u001b": 2},
                "matroid": {"type": "uniform", "rank": 1, "elements": ["near", "far\\u001b"]}},
               {"id": "bob", "weight": 2, "matroid": {"type": "uniform", "rank": 1, "elements": ["near"]}}]}
            """);
    result = result(4, 6, 11);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path result(int ann, int bob, int cost) throws IOException {
    return write(
        "result.json",
        """
        {"format": "stableshare-result/1", "cost": %d,
         "players": [{"id": "ann", "strategy": ["near"]}, {"id": "bob", "strategy": ["near"]}],
         "resources": [{"id": "near", "shares": {"ann": %d, "bob": %d}}]}
        """
            .formatted(cost, ann, bob));
  }

  private static List<String> cells(Run run) {
    return run.exits(0).out().lines().map(line -> line.replaceAll(" {2,}", "|")).toList();
  }

  @Test
  void showsTheBillTheSplitByWeightAndTheWayOut() {
    assertEquals(
        List.of(
            "ann pays 4.00 and has delays of 1.00, so bears 5.00.",
            "",
            "Resource|Users|Cost|Pays|Equal split|Delay",
            "near|2|10.00|4.00|~3.33|1.00",
            "Total|10.00|4.00|~3.33|1.00",
            "",
            "The best way out gives up near and would cost 9.00, 4.00 more than now.",
            "",
            "Way out|Terms|Would pay|Delay",
            "far\\u001b|whole cost|7.00|2.00",
            "Total|7.00|2.00",
            "",
            "Alone, sharing nothing, it would cost 9.00, delays included.",
            "",
            "Tariff|Would pay|With delays",
            "flat fee|3.33|4.33"),
        cells(Run.of("explain", game, result, "--player", "ann")).subList(0, 16));
  }

  @Test
  void saysWhenThereIsNoWayOut() {
    Run.of("explain", game, result, "--player", "bob")
        .exits(0)
        .prints("bob pays 6.00.", "~6.67", "no way out");
  }

  @Test
  void chargesEverybodyInAnotherProfile() throws IOException {
    Path other =
        write(
            "other.json",
            """
            {"players": [{"id": "ann", "strategy": ["far\\u001b"]}, {"id": "bob", "strategy": ["near"]}]}
            """);
    assertEquals(
        List.of(
            "Player|Moves|Charged|Delay|Would bear|Bears now|Change",
            "ann|yes|7.00|2.00|9.00|5.00|+4.00",
            "bob|no|10.00|0.00|10.00|6.00|+4.00",
            "Total|17.00|2.00|19.00|11.00|+8.00"),
        cells(Run.of("explain", game, result, "--profile", other)).subList(2, 6));
  }

  @ParameterizedTest
  @CsvSource({"9, 1, 11", "4, 5, 11", "4, 6, 12"})
  void aResultThatFailsVerificationIsNotExplained(int ann, int bob, int cost) throws IOException {
    Run run = Run.of("explain", game, result(ann, bob, cost), "--player", "ann");
    assertEquals("", run.exits(1).complains("fails verification").out());
  }

  @Test
  void needsOneQuestionAboutAKnownPlayer() {
    Run.of("explain", game, result).exits(2).complains("--player ID or --profile FILE");
    Run.of("explain", game, result, "--player", "ann", "--profile", result)
        .exits(2)
        .complains("either");
    Run.of("explain", game, result, "--player", "anne").exits(2).complains("\"anne\"", "\"ann\"");
  }
}
