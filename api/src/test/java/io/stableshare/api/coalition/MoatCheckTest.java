package io.stableshare.api.coalition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import java.util.List;
import org.junit.jupiter.api.Test;

class MoatCheckTest {
  private static final int FARM = 0;
  private static final int LANE = 1;
  private static final int HUB = 2;
  private static final int FAR = 0;
  private static final int NEAR = 1;
  private static final int GROUP = 2;
  private static final int STRANGER = 3;

  private static ConnectionGame game(boolean directed) {
    return ConnectionGame.builder(0)
        .directed(directed)
        .edge("spur", "farm", "lane", Cost.fixed(4))
        .edge("trench", "lane", "hub", Cost.fixed(10))
        .player("far", "farm", "hub")
        .player("near", "lane", "hub")
        .player("group", List.of("farm", "lane"), "hub")
        .player("stranger", "farm", "lane")
        .build();
  }

  private static MoatLog empty() {
    return new MoatLog(HUB, true, 1);
  }

  private static MoatLog around(MoatLog log, int vertex, long width, int player) {
    return log.add(width, new int[] {vertex}, new long[1], new int[] {player}, new long[] {width});
  }

  /** A moat around the farm, which the lane joins later. */
  private static MoatLog both(MoatLog log, long joined, long width, long... credits) {
    int[] players = {FAR, NEAR, GROUP};
    return log.add(width, new int[] {FARM, LANE}, new long[] {0, joined}, players, credits);
  }

  private static void assertRefused(String reason, MoatLog log) {
    for (boolean directed : new boolean[] {false, true}) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> Credits.ofMoats(game(directed), log))
              .getMessage();
      assertTrue(message.contains(reason), message);
    }
  }

  @Test
  void trueLogGivesItsCreditsExactly() {
    Credits credits =
        Credits.ofMoats(game(false), both(new MoatLog(HUB, true, 3), 12, 42, 22, 19, 1));
    assertEquals(Amount.parse("22/3"), credits.of(FAR));
    assertEquals(Amount.parse("1/3"), credits.of(GROUP));
  }

  @Test
  void overloadedArcIsRefused() {
    assertRefused("\"spur\" is overloaded", both(empty(), 5, 14, 0, 0, 0));
    assertRefused("\"trench\" is overloaded", both(empty(), 4, 15, 0, 0, 0));
    assertRefused("overloaded", around(both(empty(), 4, 14, 14, 0, 0), LANE, 1, NEAR));
    assertRefused("overloaded", around(empty(), FARM, Long.MAX_VALUE - 1, FAR));
  }

  @Test
  void moatAroundTheSourceIsRefused() {
    assertRefused("holds the source", around(empty(), HUB, 1, FAR));
  }

  @Test
  void playerOutsideIsRefused() {
    assertRefused("not inside", around(empty(), FARM, 1, NEAR));
    assertRefused("not inside", around(empty(), LANE, 1, GROUP));
    assertRefused("does not use the source", around(empty(), FARM, 1, STRANGER));
  }

  @Test
  void widthIsCreditedOnceAndOnlyToThoseThenInside() {
    assertRefused("not there for her", both(empty(), 4, 14, 5, 10, 0));
    assertRefused("not there for her", both(empty(), 4, 14, 0, 6, 5));
    assertRefused("not there for her", both(empty(), 4, 14, 15, -1, 0));
    assertRefused("not there for her", both(empty(), 4, 14, 0, Long.MAX_VALUE, Long.MAX_VALUE));
  }

  @Test
  void malformedMoatIsRefused() {
    assertRefused("joins at -1", both(empty(), -1, 3, 0, 0, 0));
    assertRefused("no vertex", around(empty(), 7, 1, FAR));
    assertRefused("no player", around(empty(), FARM, 1, 7));
    assertRefused(
        "twice",
        empty().add(9, new int[] {FARM, FARM}, new long[] {0, 9}, new int[0], new long[0]));
  }

  @Test
  void wrongDirectionCannotHideTheArcs() {
    MoatLog log = around(new MoatLog(HUB, false, 1), FARM, 1000, FAR);
    assertThrows(IllegalArgumentException.class, () -> Credits.ofMoats(game(true), log));
  }

  @Test
  void terminalOutsideBoundsTheCreditByItsWayToTheSource() {
    ConnectionGame game =
        ConnectionGame.builder(0)
            .directed(true)
            .vertex("farm")
            .edge("exit", "well", "hub", Cost.fixed(3))
            .edge("trench", "farm", "hub", Cost.fixed(10))
            .player("either", List.of("farm", "well"), "hub")
            .player("home", List.of("farm", "hub"), "hub")
            .build();
    assertEquals(Amount.of(3), Credits.ofMoats(game, around(empty(), FARM, 3, 0)).of(0));
    for (MoatLog log : List.of(around(empty(), FARM, 4, 0), around(empty(), FARM, 1, 1))) {
      assertThrows(IllegalArgumentException.class, () -> Credits.ofMoats(game, log));
    }
  }
}
