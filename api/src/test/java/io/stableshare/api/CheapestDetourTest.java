package io.stableshare.api;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CheapestDetourTest {
  private static final int VERTICES = 9;
  private static final int PLAYERS = 3;

  @Test
  void findsAWayOutAsCheapAsTryingEveryEdgeDoes() {
    Random random = new Random(7);
    Set<String> kinds = new HashSet<>();
    for (int trial = 0; trial < 3000; trial++) {
      ConnectionGame game = network(random);
      Profile profile = routes(game, random);
      Shares shares = shares(profile, random);
      WaysOut oracle = Verifier.of(game).waysOut(profile, shares);
      WaysOut detours = Verifier.of(game).waysOut(profile, shares);
      for (int player = 0; player < PLAYERS; player++) {
        int leaver = player;
        Optional<WayOut> best =
            Arrays.stream(profile.strategy(player))
                .mapToObj(edge -> oracle.avoiding(leaver, edge))
                .flatMap(Optional::stream)
                .min(Comparator.comparing(WayOut::wouldBear));
        assertEquals(
            best.map(WayOut::wouldBear),
            detours.best(player).map(WayOut::wouldBear),
            "trial " + trial);
        kinds.add(best.map(way -> "" + way.wouldBear().minus(way.bears()).signum()).orElse("none"));
      }
    }
    assertEquals(Set.of("-1", "0", "1", "none"), kinds);
  }

  /** A path with chords, loops and parallel edges, some of them free, and groups on it. */
  private static ConnectionGame network(Random random) {
    ConnectionGame.Builder game = ConnectionGame.builder(0).directed(random.nextBoolean());
    int edges = VERTICES + random.nextInt(12);
    for (int edge = 0; edge < edges; edge++) {
      boolean spine = edge < VERTICES - 1;
      game.edge(
          "e" + edge,
          "v" + (spine ? edge : random.nextInt(VERTICES)),
          "v" + (spine ? edge + 1 : random.nextInt(VERTICES)),
          Cost.fixed(random.nextInt(20)));
    }
    for (int player = 0; player < PLAYERS; player++) {
      List<String> origins =
          random.ints(1 + random.nextInt(2), 0, 6).distinct().mapToObj(v -> "v" + v).toList();
      game.player("p" + player, origins, "v" + (5 + random.nextInt(4)));
      game.delay("p" + player, "e" + random.nextInt(edges), BigDecimal.valueOf(random.nextInt(5)));
    }
    return game.build();
  }

  private static Profile routes(ConnectionGame game, Random random) {
    StrategySpace space = StrategySpace.of(game);
    int[][] routes = new int[PLAYERS][];
    for (int player = 0; player < PLAYERS; player++) {
      int[] taste = random.ints(game.resources().size(), 1, 30).toArray();
      routes[player] = space.cheapest(player, edge -> Amount.of(taste[edge]));
    }
    return Profile.of(game, routes);
  }

  private static Shares shares(Profile profile, Random random) {
    Shares.Builder shares = Shares.builder(profile.game());
    for (int player = 0; player < PLAYERS; player++) {
      for (int edge : profile.strategy(player)) {
        shares.add(player, edge, random.nextInt(6));
      }
    }
    return shares.build();
  }
}
