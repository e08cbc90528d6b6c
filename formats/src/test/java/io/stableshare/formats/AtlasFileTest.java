package io.stableshare.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Atlas;
import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.LonLat;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtlasFileTest {
  private static final Path NAMED = Path.of("src/test/resources/version-1/named.game.json");

  @TempDir Path folder;

  @Test
  void keepsNamesAndShapesThroughAFile() throws IOException {
    Game game = GameFiles.standard().read(NAMED);
    Atlas atlas = game.atlas();
    assertEquals("Kiln Lane, 120 m", atlas.describeResource("lane"));
    assertEquals("ford (existing)", atlas.describeResource("ford"));
    assertEquals(List.of(new LonLat(-3.5, 52.3011)), atlas.player("7").orElseThrow().shape());
    assertEquals("miller", atlas.describePlayer("miller"));
    assertEquals(Optional.of("£"), atlas.currency());
    StringWriter text = new StringWriter();
    GameWriter.write(text, game);
    Atlas again =
        GameFiles.standard()
            .read(Files.writeString(folder.resolve("again"), text.toString()))
            .atlas();
    assertEquals(atlas.resource("lane"), again.resource("lane"));
    assertEquals(atlas.resource("ford"), again.resource("ford"));
    assertEquals(atlas.player("7"), again.player("7"));
    assertEquals(Set.of("exchange"), again.sources().keySet());
    assertEquals(List.of("Parish survey"), again.credits());
  }

  @Test
  void findsAPlayerByIdNameOrAddress() {
    Game game = GameFiles.standard().read(NAMED);
    for (String typed : List.of("7", "Cafe\u0301", "kiln lane 3", "Café, Kiln Lane 3")) {
      assertEquals(0, PlayerSearch.find(game, typed));
    }
    assertThrows(InvalidInputException.class, () -> PlayerSearch.find(game, "Kiln Lane 4"));
  }

  @Test
  void refusesAShapeInMetres() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("game"), Files.readString(NAMED).replace("52.3011", "5790000"));
    String message =
        assertThrows(InvalidInputException.class, () -> GameFiles.standard().read(file))
            .getMessage();
    assertTrue(message.contains("line 8") && message.contains("Give degrees"), message);
  }
}
