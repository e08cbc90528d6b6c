package io.stableshare.testkit;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.Profile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The known families on which simple methods are at their worst. Each game comes as an optimal
 * profile of it, so it may have too many profiles to enumerate.
 */
final class WorstCases {
  private static final int UNIT = 1000;

  /** Every number of players up to 16 divides it. */
  private static final int HARMONIC_UNIT = 720_720;

  private static final Cost SHARED = Cost.fixed(HARMONIC_UNIT + 1);

  private WorstCases() {}

  /** Returns one game of each family, with 3 to 16 players. */
  static List<Profile> optima(int players) {
    IntUnaryOperator equal = player -> HARMONIC_UNIT;
    IntUnaryOperator harmonic = player -> HARMONIC_UNIT / (player + 1);
    return List.of(
        trunk(players, equal, Arcs.NONE),
        trunk(players, equal, Arcs.TO_ROOT),
        trunk(players, harmonic, Arcs.TO_ROOT),
        trunk(players, harmonic, Arcs.FROM_ROOT),
        wheel(players),
        halvings(Integer.highestOneBit(players)),
        pairs(players),
        setCover(players, equal),
        setCover(players, harmonic),
        metricStar(players));
  }

  private enum Arcs {
    NONE,
    TO_ROOT,
    FROM_ROOT;

    void edge(ConnectionGame.Builder game, String id, String outer, String inner, Cost cost) {
      game.edge(id, this == FROM_ROOT ? inner : outer, this == FROM_ROOT ? outer : inner, cost);
    }
  }

  /**
   * Each player's own edge is a little cheaper than a trunk that would serve all. With equal costs,
   * shortest paths pay n times the optimum. With costs of 1, 1/2, 1/3 and so on, the greedy choice
   * by density and the only equilibrium of the equal split pay H(n) times.
   */
  private static Profile trunk(int players, IntUnaryOperator ownCost, Arcs arcs) {
    ConnectionGame.Builder game = ConnectionGame.builder().directed(arcs != Arcs.NONE);
    arcs.edge(game, "trunk", "hub", "root", SHARED);
    for (int k = 0; k < players; k++) {
      String home = "v" + k;
      arcs.edge(game, "own" + k, home, "root", Cost.fixed(ownCost.applyAsInt(k)));
      // Over a free undirected link, a shortest path could be a neighbour's edge.
      arcs.edge(game, "link" + k, home, "hub", Cost.fixed(arcs == Arcs.NONE ? 1 : 0));
      game.player(
          RandomCosts.player(k),
          arcs == Arcs.FROM_ROOT ? "root" : home,
          arcs == Arcs.FROM_ROOT ? home : "root");
    }
    return profile(
        game.build(),
        k ->
            arcs == Arcs.NONE
                ? (k == 0 ? List.of("own0") : List.of("link" + k, "link0", "own0"))
                : List.of("link" + k, "trunk"));
  }

  /** A spanning tree of the terminals takes the rim, at nearly twice the cost of the spokes. */
  private static Profile wheel(int players) {
    ConnectionGame.Builder game =
        ConnectionGame.builder().edge("spoke0", "v0", "hub", Cost.fixed(UNIT));
    for (int k = 1; k <= players; k++) {
      game.edge("rim" + k, "v" + k, "v" + (k - 1), Cost.fixed(2 * UNIT - 1))
          .edge("spoke" + k, "v" + k, "hub", Cost.fixed(UNIT))
          .player(RandomCosts.player(k - 1), "v" + k, "v0");
    }
    return profile(game.build(), k -> List.of("spoke" + (k + 1), "spoke0"));
  }

  /**
   * Players arrive at the end of a road, then at its middle, its quarters and so on, each with a
   * shortcut that helps nobody later. Joining in turn pays 1 + log(n) / 2 times the optimum.
   */
  private static Profile halvings(int players) {
    ConnectionGame.Builder game = ConnectionGame.builder();
    for (int k = 1; k <= players; k++) {
      game.edge("road" + k, "v" + k, "v" + (k - 1), Cost.fixed(UNIT));
    }
    List<Integer> homes = new ArrayList<>();
    for (int span = players; span >= 1; span /= 2) {
      for (int home = span; home <= players; home += 2 * span) {
        if (span > 1) {
          game.edge(
              "shortcut" + home,
              "v" + home,
              "v" + (home - span),
              Cost.fixed((long) span * (UNIT - span)));
        }
        game.player(RandomCosts.player(homes.size()), "v" + home, "v0");
        homes.add(home);
      }
    }
    return profile(
        game.build(),
        k -> IntStream.rangeClosed(1, homes.get(k)).mapToObj(step -> "road" + step).toList());
  }

  /** Pairs with no end in common, whose own edges each cost about as much as one that joins all. */
  private static Profile pairs(int players) {
    ConnectionGame.Builder game = ConnectionGame.builder();
    for (int k = 0; k < players; k++) {
      game.edge("own" + k, "s" + k, "t" + k, Cost.fixed(UNIT))
          .edge("out" + k, "s" + k, "west", Cost.fixed(1))
          .edge("in" + k, "east", "t" + k, Cost.fixed(1))
          .player(RandomCosts.player(k), "s" + k, "t" + k);
    }
    return profile(
        game.build(),
        k -> k == 0 ? List.of("own0") : List.of("out" + k, "out0", "own0", "in0", "in" + k));
  }

  /** The trunk as a set cover: each client may use her own site or the shared one. */
  private static Profile setCover(int players, IntUnaryOperator ownCost) {
    MatroidGame.Builder game = MatroidGame.builder().resource("shared", SHARED);
    for (int k = 0; k < players; k++) {
      game.resource("own" + k, Cost.fixed(ownCost.applyAsInt(k)))
          .player(RandomCosts.player(k), anyOne(List.of("own" + k, "shared")));
    }
    return profile(game.build(), k -> List.of("shared"));
  }

  /** Clients around a central site, each with a site of her own that is nearer and no dearer. */
  private static Profile metricStar(int players) {
    MatroidGame.Builder game = MatroidGame.builder();
    List<String> sites = new ArrayList<>(List.of("centre"));
    IntStream.range(0, players).forEach(k -> sites.add("own" + k));
    sites.forEach(site -> game.resource(site, Cost.fixed(UNIT)).delay(site, BigDecimal.valueOf(2)));
    game.delay("centre", BigDecimal.ONE);
    for (int k = 0; k < players; k++) {
      game.player(RandomCosts.player(k), anyOne(sites))
          .delay(RandomCosts.player(k), "own" + k, BigDecimal.ZERO);
    }
    return profile(game.build(), k -> List.of("centre"));
  }

  private static Matroid anyOne(List<String> sites) {
    return Matroid.of(sites, chosen -> chosen.size() <= 1);
  }

  private static Profile profile(Game game, IntFunction<List<String>> strategy) {
    return Profile.of(
        game,
        game.players().stream()
            .collect(Collectors.toMap(id -> id, id -> strategy.apply(game.player(id)))));
  }
}
