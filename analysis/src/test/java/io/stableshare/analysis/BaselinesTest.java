package io.stableshare.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.Profile;
import io.stableshare.api.StrategySpace;
import io.stableshare.api.Verifier;
import io.stableshare.api.spi.Request;
import io.stableshare.engine.Engine;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselinesTest {
  private static Finding equalSplit(Game game) {
    return EqualSplitPlay.play(game, StrategySpace.of(game), () -> false);
  }

  private static Equilibrium cheapestFirst(Game game) {
    return CheapestFirst.play(game, StrategySpace.of(game), Verifier.of(game), () -> false)
        .orElseThrow();
  }

  /** Ann enters on her own road, and Bob has only the shared one. */
  @ParameterizedTest
  @CsvSource({
    "1, 5.00, 15.00, 2",
    "1, 5.01, 10.00, 3",
    "2, 3.33, 13.33, 2",
    "2, 3.34, 10.00, 3",
  })
  void aPlayerMovesOnlyForAStrictGainOnHerPartByWeight(
      int bobsWeight, BigDecimal ownRoad, BigDecimal cost, int rounds) {
    Game game =
        ConnectionGame.builder()
            .directed(true)
            .edge("shared", "b", "hub", Cost.fixed(10))
            .edge("link", "a", "b", Cost.fixed(0))
            .edge("own", "a", "hub", Cost.fixed(ownRoad))
            .player("ann", "a", "hub")
            .player("bob", "b", "hub")
            .weight("bob", bobsWeight)
            .build();
    Finding found = equalSplit(game);
    assertEquals(Optional.of(Amount.of(cost)), found.cost());
    assertEquals(rounds, found.rounds());
  }

  /** Ann is cheap alone and flees from Bob, who follows her to halve his bill. */
  @Test
  void aCycleGivesNoCost() {
    Cost cost =
        Cost.subadditive(0, users -> BigDecimal.valueOf(users.contains("bob") ? 10 : users.size()));
    List<String> depots = List.of("harbour", "airport", "station");
    Matroid anyDepot = Matroid.of(depots, set -> set.size() <= 1);
    MatroidGame.Builder builder = MatroidGame.builder();
    depots.forEach(depot -> builder.resource(depot, cost));
    Game game = builder.player("ann", anyDepot).player("bob", anyDepot).build();
    assertEquals(Comparison.Ending.CYCLES, equalSplit(game).ending());
    assertEquals(Map.of("harbour", Amount.of(9)), cheapestFirst(game).bill("bob"));
  }

  @Test
  void cheapestFirstIsPrimSharingInANetwork() {
    Engine prim = Engine.create().withAlgorithm("best-response").withReduction("prim-sharing");
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 30; trial++) {
      Game game = network(random, trial % 2 == 0);
      assertEquals(
          prim.solve(game, Request.defaults()).equilibrium().cost(), cheapestFirst(game).cost());
    }
  }

  /** Small costs make many ties, which rounding must not decide. */
  @Test
  void aLargeGameSettlesInAnExactEquilibrium() {
    int side = 24;
    SplittableRandom random = new SplittableRandom(2);
    ConnectionGame.Builder builder = ConnectionGame.builder();
    for (int at = 0; at < side * side; at++) {
      for (int next : new int[] {at + 1, at + side}) {
        builder.edge(at + "-" + next, "v" + at, "v" + next, Cost.fixed(1 + random.nextInt(3)));
      }
    }
    for (int player = 0; player < 25; player++) {
      builder.player("p" + player, "v0", "v" + random.nextInt(side * side));
    }
    Game game = builder.build();
    Finding found = equalSplit(game);
    assertTrue(RoundedEqualSplit.isWorthwhile(game) && found.rounds() > 2);
    Profile settled = found.profile().orElseThrow();
    for (int player = 0; player < 25; player++) {
      int mover = player;
      IntFunction<Amount> price =
          edge ->
              Amount.of(game.costAtLoad(edge, 1))
                  .dividedBy(Amount.of(settled.load(edge) + (settled.uses(mover, edge) ? 0 : 1)));
      Function<int[], Amount> total =
          path -> Arrays.stream(path).mapToObj(price).reduce(Amount.ZERO, Amount::plus);
      assertEquals(
          total.apply(StrategySpace.of(game).cheapest(player, price)),
          total.apply(settled.strategy(player)));
    }
  }

  /** Costs are drawn from a wide range, so that no tie decides the order. */
  private static Game network(SplittableRandom random, boolean fixed) {
    int vertices = 8;
    ConnectionGame.Builder builder = ConnectionGame.builder();
    for (int to = 1; to < vertices; to++) {
      for (int from = 0; from < to; from++) {
        BigDecimal alone = BigDecimal.valueOf(random.nextInt(100_000, 1_000_000));
        BigDecimal shared = alone.add(BigDecimal.valueOf(random.nextInt(100_000)));
        builder.edge(
            from + "-" + to,
            "v" + from,
            "v" + to,
            fixed ? Cost.fixed(alone) : Cost.byLoad(List.of(alone, shared)));
      }
    }
    for (int player = 1; player <= 5; player++) {
      builder.player("p" + player, "v" + player, "v0");
    }
    return builder.build();
  }
}
