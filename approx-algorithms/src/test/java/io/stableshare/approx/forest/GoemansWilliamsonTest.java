package io.stableshare.approx.forest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.Verifier;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.testkit.AlgorithmContract;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GoemansWilliamsonTest implements AlgorithmContract {
  private static final int VERTICES = 7;
  private static final int EDGES = 9;

  @Override
  public ApproximationAlgorithm algorithm() {
    return new GoemansWilliamson();
  }

  @Test
  void costsAtMostTwiceABoundThatNoTreeBeats() {
    for (int seed = 0; seed < 400; seed++) {
      ConnectionGame game = withOptOuts(new Random(seed));
      Approximation found = algorithm().solve(game, request());
      long bound = found.lowerBound().orElseThrow();
      assertEquals(List.of(), Verifier.of(game).infeasibilities(found.profile()));
      assertTrue(bound <= optimum(game), "seed " + seed);
      assertTrue(found.profile().cost() <= 2 * bound, "seed " + seed);
    }
  }

  @Test
  void prunesABranchThatItsPrizesDoNotPayFor() {
    // The moats of "near" and "far" meet while both grow, so only strong pruning drops the spur.
    Game game =
        ConnectionGame.builder()
            .edge("trunk", "root", "near", Cost.fixed(20))
            .edge("spur", "near", "far", Cost.fixed(10))
            .player("near", "near", "root")
            .player("far", "far", "root")
            .optOut("far", BigDecimal.valueOf(8))
            .build();
    Profile found = algorithm().solve(game, request()).profile();
    assertTrue(found.optsOut(1));
    assertEquals(2800, found.cost());
  }

  /** Vertex 0 is the root. Only its neighbour, vertex 1, is sure to have a path there. */
  private static ConnectionGame withOptOuts(Random random) {
    ConnectionGame.Builder builder = ConnectionGame.builder(0);
    IntStream.range(0, VERTICES).forEach(vertex -> builder.vertex("v" + vertex));
    for (int edge = 0; edge < EDGES; edge++) {
      int tail = edge == 0 ? 0 : random.nextInt(VERTICES);
      int head = edge == 0 ? 1 : random.nextInt(VERTICES);
      builder.edge("e" + edge, "v" + tail, "v" + head, Cost.fixed(random.nextInt(12)));
    }
    for (int player = 0; player < 5; player++) {
      int home = random.nextInt(VERTICES);
      builder.player("p" + player, "v" + home, "v0");
      if (home != 1) {
        builder.optOut("p" + player, BigDecimal.valueOf(random.nextInt(12)));
      }
    }
    return builder.build();
  }

  /** Tries every set of edges. */
  private static long optimum(ConnectionGame game) {
    long least = Long.MAX_VALUE;
    for (int bought = 0; bought < 1 << EDGES; bought++) {
      int[] edges = BitSet.valueOf(new long[] {bought}).stream().toArray();
      int reached = 1;
      for (int k = 0; k < VERTICES * edges.length; k++) {
        int edge = edges[k % edges.length];
        int ends = 1 << game.tail(edge) | 1 << game.head(edge);
        reached |= (reached & ends) == 0 ? 0 : ends;
      }
      long cost = Arrays.stream(edges).mapToLong(edge -> game.costAtLoad(edge, 1)).sum();
      for (int player = 0; player < game.players().size(); player++) {
        if ((reached & (1 << game.origins(player)[0])) == 0) {
          cost += game.optOut(player).orElse(Integer.MAX_VALUE);
        }
      }
      least = Math.min(least, cost);
    }
    return least;
  }
}
