package io.stableshare.approx.steiner.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.Request;
import io.stableshare.approx.steiner.SteinerSearch;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PrizeSearchTest {
  @Property(seed = "1", tries = 300)
  void branchAndBoundFindsAndProvesTheOptimum(@ForAll long seed) {
    SteinerGraph graph = withPrizes(seed, 6, 5);
    long optimum = optimum(graph);
    TreeBranching search = new TreeBranching(Minor.whole(graph), optimum + 1);

    while (!search.isDone()) {
      search.step(Graphs.effort(seed, 0));
      assertTrue(search.bound() >= 0 && search.bound() <= optimum);
    }

    int[] vertices = graph.verticesOf(search.takeBest().orElseThrow());
    assertEquals(optimum, search.bound());
    assertEquals(optimum, new SpanningTrees(graph).span(vertices, 0).orElseThrow().cost);
  }

  @Property(seed = "2", tries = 100)
  void theAscentAndTheTreeAlongItEncloseTheOptimum(@ForAll long seed) {
    SteinerGraph graph = withPrizes(seed, 6, 5);
    Effort effort = Graphs.effort(seed, 0);
    ReducedCosts relaxation = new ReducedCosts(graph, effort);

    assertTrue(relaxation.ascend(effort, () -> false));

    long optimum = optimum(graph);
    assertTrue(relaxation.bound() <= optimum);
    assertTrue(new LocalSearch(graph).follow(relaxation, effort).cost >= optimum);
  }

  @Property(seed = "3", tries = 100)
  void aSmallGameIsSolvedAndProven(@ForAll long seed) {
    SteinerGraph graph = withPrizes(seed, 6, 5);

    Game game = game(graph);

    Approximation found = new SteinerSearch().solve(game, Request.defaults());

    assertEquals(Amount.of(optimum(graph)), game.amount(found.profile().cost()));
    assertEquals(found.profile().cost(), found.lowerBound().orElseThrow());
  }

  @Property(seed = "4", tries = 2)
  void theThreadsDoNotChangeTheResult(@ForAll long seed) {
    Game game = game(withPrizes(seed, 120, 60));

    Approximation alone = new SteinerSearch().solve(game, Request.defaults().withThreads(1));
    Approximation shared = new SteinerSearch().solve(game, Request.defaults().withThreads(3));

    assertArrayEquals(alone.profile().usedResources(), shared.profile().usedResources());
    assertEquals(alone.lowerBound(), shared.lowerBound());
  }

  @Test
  void neighboursPayTogetherAndTheUnreachableStayOut() {
    Game game =
        ConnectionGame.builder()
            .edge("lane", "plant", "farm", Cost.fixed(10))
            .edge("causeway", "island", "rock", Cost.fixed(1))
            .player("ada", "farm", "plant")
            .player("ben", "plant", "farm")
            .player("cy", "island", "plant")
            .optOut("ada", BigDecimal.valueOf(6))
            .optOut("ben", BigDecimal.valueOf(6))
            .optOut("cy", BigDecimal.valueOf(50))
            .build();

    Approximation found = new SteinerSearch().solve(game, Request.defaults());

    assertEquals(Amount.of(60), game.amount(found.profile().cost()));
    assertEquals(found.profile().cost(), found.lowerBound().orElseThrow());
    assertTrue(found.profile().optsOut(game.player("cy")));
    assertTrue(new SteinerSearch().guarantee(game).isEmpty());
  }

  /** Vertex 0 is a terminal, few others are, and the prizes are about as large as a short path. */
  private static SteinerGraph withPrizes(long seed, int sites, int junctions) {
    SteinerGraph plain = Graphs.random(seed, sites, junctions);
    Random random = new Random(~seed);
    int most = 2 + 3 * (int) Arrays.stream(plain.costs).max().orElseThrow();
    long[] prizes = new long[plain.vertexCount()];
    Arrays.setAll(
        prizes, vertex -> vertex < sites || random.nextInt(3) == 0 ? random.nextInt(most) : 0);
    int[] terminals =
        IntStream.range(0, sites).filter(site -> site == 0 || random.nextInt(12) == 0).toArray();
    return new SteinerGraph(plain.network, plain.costs, terminals, prizes);
  }

  private static long optimum(SteinerGraph graph) {
    long best = Long.MAX_VALUE;
    for (int subset = 0; subset < 1 << graph.vertexCount(); subset++) {
      boolean[] chosen = graph.isTerminal.clone();
      long givenUp = 0;
      for (int vertex = 0; vertex < chosen.length; vertex++) {
        chosen[vertex] |= (subset >> vertex & 1) == 1;
        givenUp += chosen[vertex] ? 0 : graph.prizes[vertex];
      }
      boolean isNew = (subset & 1) == 1 && givenUp < best;
      long tree = isNew ? Graphs.spanningCost(graph, chosen) : Long.MAX_VALUE;
      best = tree == Long.MAX_VALUE ? best : Math.min(best, tree + givenUp);
    }
    return best;
  }

  private static Game game(SteinerGraph graph) {
    ConnectionGame.Builder game = ConnectionGame.builder();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      game.edge(
          "e" + edge,
          "v" + graph.network.tail(edge),
          "v" + graph.network.head(edge),
          Cost.fixed(graph.costs[edge]));
    }
    Arrays.stream(graph.wanted()).forEach(vertex -> game.player("p" + vertex, "v" + vertex, "v0"));
    for (int vertex : graph.prized) {
      game.optOut("p" + vertex, BigDecimal.valueOf(graph.prizes[vertex]));
    }
    return game.build();
  }
}
