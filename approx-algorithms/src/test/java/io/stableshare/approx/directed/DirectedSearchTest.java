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
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  /** Each house has a supply of its own for 5, and only the second street pays for its trunk. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void buildsATrunkThatPaysOnlyWhenManyShareIt(boolean directed) {
    ConnectionGame.Builder builder = ConnectionGame.builder(0).directed(directed);
    for (int houses : new int[] {10, 40}) {
      String street = "street" + houses;
      builder.edge(street, street, "root", Cost.fixed(100));
      for (int house = 0; house < houses; house++) {
        String id = street + "/" + house;
        builder
            .edge(id, id, street, Cost.fixed(1))
            .edge("own " + id, "own " + id, "root", Cost.fixed(5))
            .player(id, List.of(id, "own " + id), "root");
      }
    }
    Game game = builder.build();
    long optimum = 10 * 5 + 100 + 40;
    assertEquals(optimum, algorithm().solve(game, request()).profile().cost());
    Digraph graph = new Digraph(SingleSource.of(game));
    assertEquals(
        optimum, new ArborescenceAttempt(graph, 1, request()).plain().tree().orElseThrow().cost());
  }

  @Test
  void crossingTakesTheCheaperSideOfEachPlace() {
    Game game =
        ConnectionGame.builder(0)
            .directed(true)
            .edge("cheap a", "root", "a", Cost.fixed(1))
            .edge("dear a", "root", "a", Cost.fixed(3))
            .edge("cheap b", "root", "b", Cost.fixed(2))
            .edge("dear b", "root", "b", Cost.fixed(7))
            .player("a", "root", "a")
            .player("b", "root", "b")
            .build();
    Digraph graph = new Digraph(SingleSource.of(game));
    assertEquals(
        arcsCosting(graph, 1, 2),
        Crossover.of(graph, arcsCosting(graph, 3, 2), arcsCosting(graph, 1, 7)));
  }

  private static Arborescence arcsCosting(Digraph graph, long first, long second) {
    BitSet arcs = new BitSet();
    IntStream.range(0, graph.arcCount())
        .filter(arc -> graph.cost(arc) == first || graph.cost(arc) == second)
        .forEach(arcs::set);
    return new Arborescence(arcs, first + second);
  }
}
