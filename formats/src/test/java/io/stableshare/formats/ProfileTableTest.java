package io.stableshare.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.Profile;
import io.stableshare.api.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTableTest {
  private static final Game NETWORK =
      ConnectionGame.builder()
          .edge("1", "hub", "a", Cost.fixed(100))
          .edge("2", "a", "b", Cost.fixed(10))
          .edge("3", "hub", "b", Cost.fixed(200))
          .edge("=4", "a", "b", Cost.fixed(20))
          .player("ann", "hub", "a")
          .player("bo;=1", "hub", "b")
          .build();

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Profile read(Game game, String text) throws IOException {
    return ProfileFiles.read(
        new Samples(folder).file(text.replace('/', '\n')), game, Verifier.of(game), notes::add);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "id/1/2!110",
        "1/3!300",
        "Our design//From;To/a;hub/b;a!110",
        "hub,a/a,b!110",
        "id,from,to/3,hub,a/=4,b,a!120",
        "id,cost,built/1,100,yes/2,10,/3,200,x!300",
        "player,resource,share/ann,1,5/bo;'=1,1,5/bo;'=1,'=4,'10!120"
      })
  void readsWhatIsBuiltOrWhoUsesWhat(String text, long cost) throws IOException {
    assertEquals(100 * cost, read(NETWORK, text).cost());
    assertEquals(List.of(), notes);
  }

  @Test
  void saysWhatItMadeOfARing() throws IOException {
    assertEquals(List.of("1", "2"), read(NETWORK, "id/1/2/3").strategy("bo;=1"));
    assertTrue(notes.get(1).contains("nobody needs, such as \"3\""), notes::toString);
  }

  @Test
  void sendsEachClientToHerNearestOpenDepot() throws IOException {
    Game depots = new Samples(folder).game(Samples.FACILITIES);
    assertEquals(List.of("2"), read(depots, "depot/2").strategy("1"));
    assertEquals(List.of("1"), read(depots, "depot/2/1").strategy("1"));
  }

  @Test
  void namesTheRowOfAFault() {
    Samples.assertRefused("line 3: unknown resource '9'", () -> read(NETWORK, "id/1/9"));
    Samples.assertRefused("has no path", () -> read(NETWORK, "id/1"));
    Samples.assertRefused("yes or no", () -> read(NETWORK, "id,built/1,later"));
  }

  @Property(seed = "1", tries = 150)
  void aDamagedTableIsReadOrCleanlyRefused(@ForAll Random random) throws IOException {
    StringBuilder text =
        new StringBuilder("player,id,from,to,built\nann,1,hub,a,1\nbo;=1,3,hub,b,1\n");
    for (int edit = 0; edit < 2; edit++) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), "" + "\",;\n1a\0 ".charAt(random.nextInt(8)));
    }
    Path file = Files.writeString(Files.createTempFile("profile", ".csv"), text);
    try {
      assertEquals(
          List.of(),
          Verifier.of(NETWORK)
              .infeasibilities(ProfileFiles.read(file, NETWORK, Verifier.of(NETWORK))));
    } catch (InvalidInputException refusal) {
      assertTrue(refusal.getMessage().startsWith(file.toString()), refusal::getMessage);
    } finally {
      Files.delete(file);
    }
  }
}
