package io.stableshare.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Atlas;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Label;
import io.stableshare.formats.csv.FolderTest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelySlipsTest extends FolderTest {
  private static ConnectionGame.Builder network(String one, String other) {
    return ConnectionGame.builder()
        .edge("e", "hub", one, Cost.fixed(1))
        .edge("f", "hub", other, Cost.fixed(1))
        .player("farm", "hub", one);
  }

  private void read(ConnectionGame.Builder game) throws IOException {
    files.read(write("game.json", json(game.build())));
  }

  @ParameterizedTest
  @CsvSource({
    "007,7",
    "Mill,mill",
    "12.0,12",
    "12.00,012",
    "old mill,old  mill",
    "A 1,a01",
    "0,00",
    "Öd,öd"
  })
  void namesBothOfTwoLookalikes(String one, String other) throws IOException {
    read(network(one, other));
    assertEquals(1, notes.size());
    assertTrue(notes.get(0).contains('"' + one + "\" and \"" + other + '"'), notes.get(0));
  }

  @ParameterizedTest
  @CsvSource({"10,1", "100,10", "101,11", "1.05,1.5", "1.10,1.1", "a.0,a", "1.0,10"})
  void leavesOtherIdsAlone(String one, String other) throws IOException {
    read(network(one, other));
    assertEquals(List.of(), notes);
  }

  @Test
  void givesOneNoteForEachKindOfSlip() throws IOException {
    ConnectionGame.Builder game = network("a", "b").edge("free", "b", "b", Cost.fixed(0));
    for (int k = 0; k < 50; k++) {
      game.edge("r" + k, "a", "a", Cost.fixed(1)).edge("R" + k, "a", "b", Cost.fixed(1));
    }
    read(game.player("Farm", "hub", "a"));
    assertEquals(3, notes.size());
    assertTrue(notes.get(0).contains("from \"a\" to itself, so no path uses it (50 such"));
    assertTrue(notes.get(1).contains("\"farm\" and \"Farm\""));
    assertTrue(notes.get(2).contains("50 cases in all"));
  }

  @Test
  void trustsAGameMadeFromAMap() throws IOException {
    Atlas atlas = Atlas.builder().source("hub", Label.named("Exchange")).build();
    read(network("a", "b").edge("ring", "a", "a", Cost.fixed(1)).atlas(atlas));
    assertEquals(List.of(), notes);
  }
}
