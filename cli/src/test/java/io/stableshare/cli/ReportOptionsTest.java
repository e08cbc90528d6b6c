package io.stableshare.cli;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReportOptionsTest {
  @TempDir Path folder;

  @Test
  void thePageMayLoadNothingAndNamesNoFolder() throws IOException {
    Run.of("solve", Run.FARMS, "--report", page()).exits(0);
    String html = Files.readString(page());
    assertTrue(html.contains("content=\"default-src 'none';"));
    assertTrue(html.contains("\"title\":\"farms.json\""));
    assertFalse(html.contains(Run.FARMS.toAbsolutePath().getParent().toString()));
  }

  @Test
  void aBadTargetIsRefusedBeforeTheSearch() throws IOException {
    Path game = Files.copy(Run.FARMS, folder.resolve("game.html"));
    refused(game, "--report", game).complains("it is the input");
    refused(game, "--report", folder.resolve("no/page.html")).complains("there is no folder");
    refused(game, "--report", folder.resolve("page.json")).complains("does not end in .html");
    refused(game, game, "--report", page()).complains("--report belongs to one game");
    assertEquals(-1, Files.mismatch(game, Run.FARMS));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noLinkLeadsThePageOverTheResult() throws IOException {
    Path result = Files.createSymbolicLink(folder.resolve("r.json"), Files.createFile(page()));
    refused(Run.FARMS, "--output", result, "--report", page()).complains("are one file");
    Path link =
        Files.createSymbolicLink(
            folder.resolve("l.html"), Files.createFile(folder.resolve("t.csv")));
    refused(Run.FARMS, "--report", link).complains("is a link to", "t.csv");
  }

  private Path page() {
    return folder.resolve("page.html");
  }

  /** The engine's search would end with status 3. */
  private static Run refused(Object... args) {
    return Run.with(Run::brokenEngine, Stream.concat(Stream.of("solve"), Stream.of(args)).toArray())
        .exits(2);
  }
}
