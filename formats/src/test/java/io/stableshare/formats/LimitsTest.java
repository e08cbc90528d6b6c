package io.stableshare.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.Verifier;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest extends SampleTest {
  private static final Pattern NUMBER = Pattern.compile("(?<=[\\s\\[]|^)-?\\d[\\d.]*");
  private static final String RESULT =
      Samples.json(
          """
          {'startCost': 9, 'cost': 6, 'lowerBound': 6, 'subsidy': 0, 'subsidyAtLeast': 0,
           'players': [{'id': '3', 'share': 6, 'delay': 0, 'wayOut': [{'bears': 6}]}, {'id': '4'}],
           'resources': [{'id': '4', 'cost': 6, 'subsidy': 0, 'shares': {'3': 6}}]}
          """);

  /** Returns the text once for each of its numbers and each absurd one to put there. */
  private static List<String> withAbsurdNumbers(String text) {
    List<String> changed = new ArrayList<>();
    for (MatchResult number : NUMBER.matcher(text).results().toList()) {
      for (String absurd : List.of("1e999999999", "1e-999999999", "0e999999999")) {
        changed.add(text.substring(0, number.start()) + absurd + text.substring(number.end()));
      }
    }
    assertFalse(changed.isEmpty());
    return changed;
  }

  @ParameterizedTest
  @MethodSource("io.stableshare.formats.GameFilesTest#games")
  void refusesAnAbsurdExponentAnywhereInAGame(String valid) {
    for (String text : withAbsurdNumbers(valid)) {
      Samples.assertRefused("999999999", () -> samples.game(text));
    }
  }

  @Test
  void refusesAnAbsurdExponentAnywhereInAResultOrProfile() throws IOException {
    Game tree = samples.game(Samples.STP);
    assertEquals(Amount.of(6), ResultFiles.read(samples.file(RESULT), tree).shares().paidBy(0));
    for (String text : withAbsurdNumbers(RESULT)) {
      Samples.assertRefused("Check its exponent", () -> ResultFiles.read(samples.file(text), tree));
    }
    assertProfilesRefused(tree, "VALUE 8.5\n1 2\n2 3\n3 4\n");
    assertProfilesRefused(samples.game(Samples.UFLLIB), "0 1 0 125.5\n");
  }

  private void assertProfilesRefused(Game game, String valid) {
    for (String text : withAbsurdNumbers(valid)) {
      Samples.assertRefused(
          "999999999", () -> ProfileFiles.read(samples.file(text), game, Verifier.of(game)));
    }
  }

  @Test
  void readsTheSmallestDouble() throws IOException {
    assertEquals(0, samples.game(Samples.STP.replace("2.5", "4.9e-324")).costAtLoad(2, 1));
  }

  @Test
  void refusesAGzipBombButReadsItUnpacked() throws IOException {
    byte[] padded = (Samples.STP + " ".repeat(17 << 20)).getBytes(StandardCharsets.UTF_8);
    Path bomb = samples.file(Samples.gzip(padded));
    Samples.assertRefused("gzip bomb", () -> GameFiles.standard().read(bomb));
    assertEquals(4, GameFiles.standard().read(samples.file(padded)).resources().size());
  }

  @Test
  void refusesAbsurdSizes() {
    assertEditRefused(Samples.STP, "Nodes 5", "Nodes 2000000000", 2, "2000000000 nodes");
    assertEditRefused(Samples.STEINER, "5 4", "2000000000 4", 1, "2000000000 nodes");
    assertEditRefused(Samples.NETWORK, "10.5", "[".repeat(100_000), 9, "deeper than 32");
    String table = Samples.NETWORK.replace("6, 7", "6" + ",7".repeat(2_000_000));
    Samples.assertRefused("more than 2000000 entries", () -> samples.game(table));
  }

  @Test
  void notesThatAFileMayBeCutInItsLastNumber() throws IOException {
    for (String text : List.of(Samples.STEINER, Samples.FACILITIES, Samples.UFLLIB)) {
      List<String> notes = new ArrayList<>();
      Game game = GameFiles.standard().withNotes(notes::add).read(samples.file(text.strip()));
      assertEquals(Samples.written(samples.game(text)), Samples.written(game));
      assertTrue(notes.get(0).contains("without a line break"), notes::toString);
    }
  }

  @Test
  void showsOnlySoManyNotes() throws IOException {
    List<String> notes = new ArrayList<>();
    String sections = join(500, "", k -> "SECTION s" + k + "\nEND\n");
    GameFiles.standard().withNotes(notes::add).read(samples.file(Samples.STP + sections));
    assertEquals(101, notes.size());
    assertTrue(notes.get(100).endsWith("Further notes are left out."));
  }

  @Test
  void refusesMatroidsThatWouldTakeTooLongToCheck() {
    String wide = "[" + join(20_000, ",", k -> Integer.toString(k)) + "]";
    for (String matroid :
        List.of(
            "'bases', 'bases': [" + wide + "]",
            "'bases', 'bases': [" + join(40_000, ",", k -> "[" + k % 2 + "]") + "]",
            "'transversal', 'slots': [" + (wide + ",").repeat(6) + join(400, ",", k -> "[0]") + "]",
            vectors(100, 100, "9".repeat(18)))) {
      Samples.assertRefused("too long to check", () -> matroidGame(matroid));
    }
    Samples.assertRefused("more than 40 digits", () -> matroidGame(vectors(1, 1, "1e40")));
  }

  @Test
  void readsLargeMatroidsThatAreQuickToCheck() throws IOException {
    assertEquals(1, matroidGame(vectors(1000, 100, "9")).rank(0));
    String slot = join(20_000, ",", k -> Integer.toString(k));
    assertEquals(1, matroidGame("'transversal', 'slots': [[" + slot + "]]").rank(0));
  }

  @Test
  void refusesSharesThatCouldNotBeAddedUp() throws IOException {
    Game game = matroidGame("'uniform', 'rank': 1, 'elements': [0]");
    String resources =
        join(
            9, ",", k -> "{'id': %d, 'shares': {'p': '1/1%s%d'}}".formatted(k, "0".repeat(500), k));
    Path result = samples.file(Samples.json("{'resources': [" + resources + "]}"));
    Samples.assertRefused("no common denominator", () -> ResultFiles.read(result, game));
  }

  private MatroidGame matroidGame(String matroid) throws IOException {
    String resources = join(20_000, ",", k -> "{'id': " + k + ", 'cost': 1}");
    return (MatroidGame)
        samples.game(
            Samples.json(
                "{'format': 'stableshare-game/1', 'type': 'matroid', 'resources': [%s], 'players': [{'id': 'p', 'matroid': {'type': %s}}]}"
                    .formatted(resources, matroid)));
  }

  private static String vectors(int count, int length, String entry) {
    String vector = join(length, ",", k -> entry);
    return "'linear', 'vectors': {" + join(count, ",", k -> "'" + k + "': [" + vector + "]") + "}";
  }

  private static String join(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }
}
