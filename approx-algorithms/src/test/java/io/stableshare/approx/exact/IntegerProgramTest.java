package io.stableshare.approx.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.PlainForm;
import io.stableshare.api.Profile;
import io.stableshare.api.Verifier;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.approx.directed.RandomNetworks;
import io.stableshare.lp.ojalgo.OjAlgoBackend;
import io.stableshare.lp.ortools.OrToolsBackend;
import io.stableshare.testkit.AlgorithmContract;
import io.stableshare.testkit.BruteForce;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerProgramTest implements AlgorithmContract {
  @Override
  public ApproximationAlgorithm algorithm() {
    return new IntegerProgram();
  }

  @Property(tries = 200, seed = "11")
  void provesTheOptimumOfTinyGamesWithoutASolver(@ForAll("games") Game game) {
    assertOptimal(BruteForce.optimum(game), algorithm().solve(game, request()));
  }

  @Property(tries = 120, seed = "12")
  void eachSolverLeadsFromAnyStartToTheOptimum(@ForAll("starts") Profile start) {
    Assume.that(start.cost() > 0);
    long optimum = BruteForce.optimum(start.game());
    for (LpBackend backend :
        List.of(new OrToolsBackend(), new OjAlgoBackend(), new LyingBackend())) {
      OfferBranching search = new OfferBranching(Approximation.of(start), request());
      search.searchWith(backend, Long.MAX_VALUE);
      assertOptimal(optimum, search.result());
    }
  }

  @Property(tries = 4, seed = "13")
  void provesTheOptimumOfLargerNetworks(@ForAll long seed) {
    Game game = networkWithTables(seed);
    assertEquals(90, algorithm().priority(game));
    Approximation found = algorithm().solve(game, request().withLpBackend(new OrToolsBackend()));
    assertOptimal(found.profile().cost(), found);
    Approximation unaided = algorithm().solve(game, request());
    assertTrue(unaided.lowerBound().orElseThrow() <= found.profile().cost());
    assertTrue(found.profile().cost() <= unaided.profile().cost());
    assertTrue(
        unaided.profile().cost() <= StartingHeuristics.solve(game, request()).profile().cost());
  }

  @Property(tries = 3, seed = "14")
  void provesTheOptimumOfLargerMatroidGames(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> sites = IntStream.range(0, 18).mapToObj(site -> "s" + site).toList();
    MatroidGame.Builder builder = MatroidGame.builder();
    sites.forEach(site -> builder.resource(site, Cost.fixed(60 + random.nextInt(60))));
    for (int k = 0; k < 20; k++) {
      String player = "p" + k;
      int rank = 1 + k % 3;
      builder.player(player, Matroid.of(sites, set -> set.size() <= rank));
      sites.forEach(site -> builder.delay(player, site, BigDecimal.valueOf(random.nextInt(100))));
    }
    Approximation found =
        algorithm().solve(builder.build(), request().withLpBackend(new OrToolsBackend()));
    assertOptimal(found.profile().cost(), found);
  }

  @Property(tries = 50, seed = "15")
  void aTinyGameDoesNotLoadTheSolver(@ForAll("games") Game game) {
    Supplier<Optional<LpBackend>> forbidden =
        () -> {
          throw new AssertionError("loaded");
        };
    Approximation found = algorithm().solve(game, request().withLpBackend(forbidden));
    assertOptimal(found.profile().cost(), found);
  }

  @Test
  void refusesALargeGame() {
    assertEquals(
        Optional.of(
            "its 100 players and 260 resources need a program of more than 20000 variables"),
        algorithm().whyNot(RandomNetworks.toOneRoot(1, true, 100, 1)));
  }

  private static Game networkWithTables(long seed) {
    Random random = new Random(seed);
    ConnectionGame.Builder builder =
        RandomNetworks.ring(
            random,
            10,
            18,
            cost -> Cost.byLoad(List.of(BigDecimal.valueOf(cost), BigDecimal.valueOf(cost + 4L))));
    IntStream.range(0, 18)
        .forEach(edge -> builder.delay("e" + edge, BigDecimal.valueOf(random.nextInt(4))));
    for (int player = 0; player < 4; player++) {
      builder.player("p" + player, "" + random.nextInt(10), "" + random.nextInt(10));
    }
    return builder.build();
  }

  private static void assertOptimal(long optimum, Approximation found) {
    assertEquals(List.of(), Verifier.of(found.profile().game()).infeasibilities(found.profile()));
    assertEquals(optimum, found.profile().cost());
    assertEquals(OptionalLong.of(optimum), found.lowerBound());
  }

  @ParameterizedTest
  @CsvSource({"20, 90", "21, 0"})
  void optOutsDoNotChangeWhichGamesAreSmall(int sites, int priority) {
    MatroidGame.Builder builder = MatroidGame.builder();
    List<String> ids = IntStream.range(0, sites).mapToObj(site -> "site" + site).toList();
    ids.forEach(id -> builder.resource(id, Cost.fixed(5)));
    for (int player = 0; player < 20; player++) {
      builder
          .player("p" + player, Matroid.of(ids, set -> set.size() <= 1))
          .optOut("p" + player, BigDecimal.ONE);
    }
    assertEquals(priority, new IntegerProgram().priority(PlainForm.of(builder.build()).game()));
  }
}
