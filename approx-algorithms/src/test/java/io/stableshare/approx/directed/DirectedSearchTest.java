package io.stableshare.approx.directed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.Verifier;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.approx.exact.DreyfusWagner;
import io.stableshare.approx.steiner.ShortestPathHeuristic;
import io.stableshare.graph.SingleSource;
import io.stableshare.testkit.AlgorithmContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectedSearchTest implements AlgorithmContract {
  @Override
  public ApproximationAlgorithm algorithm() {
    return new DirectedSearch();
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "true, 3", "false, 1", "false, 3"})
  void findsTheOptimumOfLargerGames(boolean directed, int origins) {
    for (int seed = 0; seed < 8; seed++) {
      Game game = RandomNetworks.toOneRoot(seed, directed, 9, origins);
      long optimum = new DreyfusWagner().solve(game, request()).profile().cost();
      Approximation found = algorithm().solve(game, request());
      assertEquals(List.of(), Verifier.of(game).infeasibilities(found.profile()));
      assertEquals(optimum, found.profile().cost(), "seed " + seed);
      long bound = found.lowerBound().orElseThrow();
      assertTrue(bound <= optimum && 10 * bound >= 8 * optimum, bound + " for " + optimum);
    }
  }

  @Test
  void givesTheSameTreeOnAnyNumberOfThreads() {
    Game game = RandomNetworks.toOneRoot(1, false, 30, 3);
    assertArrayEquals(
        algorithm().solve(game, request().withThreads(1)).profile().usedResources(),
        algorithm().solve(game, request().withThreads(3)).profile().usedResources());
  }

  @Test
  void movesReplaceDirectArcsByASharedTrunk() {
    Game game =
        ConnectionGame.builder()
            .directed(true)
            .edge("trunk", "root", "fork", Cost.fixed(10))
            .edge("left", "fork", "a", Cost.fixed(1))
            .edge("right", "fork", "b", Cost.fixed(1))
            .edge("direct", "root", "a", Cost.fixed(9))
            .player("a", "root", "a")
            .player("b", "root", "b")
            .build();
    assertEquals(2000, new ShortestPathHeuristic().solve(game, request()).profile().cost());
    ArborescenceAttempt attempt =
        new ArborescenceAttempt(new Digraph(SingleSource.of(game)), 1, request());
    assertEquals(1200, attempt.plain().tree().orElseThrow().cost());
  }
}
