package io.stableshare.singlesource.moats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.coalition.Burdens;
import io.stableshare.api.spi.Request;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AscentProverTest {
  private static Amount bound(Burdens burdens) {
    return new AscentProver().prove(burdens, Request.defaults()).atMost();
  }

  private static Burdens tariff(Game game, Random random, int most, int parts) {
    return Burdens.of(
        game,
        game.players().stream()
            .map(unused -> Amount.of(random.nextInt(most * parts)).dividedBy(Amount.of(parts)))
            .toList());
  }

  @Property(tries = 60, seed = "1")
  void boundIsNeverBelowTheLargestSaving(@ForAll long seed) {
    Random random = new Random(seed);
    Burdens burdens = tariff(MoatGames.grid(seed, 2, 3, 0), random, 5, 1 + random.nextInt(3));
    assertTrue(bound(burdens).compareTo(MoatGames.largestSaving(burdens)) >= 0);
  }

  @Property(tries = 100, seed = "1")
  void moatsOfEveryPacePassTheCheck(@ForAll long seed) {
    Burdens burdens = tariff(MoatGames.grid(seed, 9, 9, 0), new Random(seed), 6, 1);
    assertTrue(bound(burdens).compareTo(burdens.total()) < 0);
  }

  @Property(tries = 60, seed = "1")
  void boundIsExactOnTrees(@ForAll long seed) {
    Random random = new Random(seed);
    ConnectionGame.Builder tree = ConnectionGame.builder(0);
    for (int v = 1; v <= 8; v++) {
      tree.edge("e" + v, "v" + v, "v" + random.nextInt(v), Cost.fixed(random.nextInt(20)));
    }
    for (int p = 0; p < 7; p++) {
      tree.player("p" + p, "v" + random.nextInt(9), "v0").weight("p" + p, 1 + random.nextInt(7));
    }
    Burdens burdens = tariff(tree.build(), random, 1 + random.nextInt(25), 1);
    assertEquals(MoatGames.largestSaving(burdens), bound(burdens));
  }

  @Test
  void hugeAmountsDoNotOverflow() {
    long cost = 1L << 56;
    Game game =
        ConnectionGame.builder(0)
            .edge("trench", "lane", "hub", Cost.fixed(cost))
            .edge("spur", "farm", "lane", Cost.fixed(cost))
            .player("near", "lane", "hub")
            .player("far", "farm", "hub")
            .build();
    assertEquals(
        Amount.of(6 * cost),
        bound(Burdens.of(game, List.of(Amount.of(4 * cost), Amount.of(4 * cost)))));
  }

  @Test
  void gameWithoutTravellersHasNoCredit() {
    Game game = ConnectionGame.builder().player("home", "hub", "hub").build();
    assertEquals(Amount.of(3), bound(Burdens.of(game, List.of(Amount.of(3)))));
  }

  @Property(tries = 60, seed = "1")
  void boundHoldsWithPrivateAndSharedExits(@ForAll long seed) {
    Random random = new Random(seed);
    ConnectionGame.Builder game = ConnectionGame.builder(0).directed(random.nextBoolean());
    for (int v = 1; v <= 4; v++) {
      game.edge("e" + v, "v" + v, "v" + random.nextInt(v), Cost.fixed(random.nextInt(9)));
      game.edge("x" + v, "well" + v, "v0", Cost.fixed(random.nextInt(9)));
    }
    for (int p = 1; p <= 4; p++) {
      game.player("p" + p, List.of("v" + p, "well" + (1 + random.nextInt(4))), "v0");
    }
    Burdens burdens = tariff(game.build(), random, 9, 1);
    assertTrue(bound(burdens).compareTo(MoatGames.largestSaving(burdens)) >= 0);
  }
}
