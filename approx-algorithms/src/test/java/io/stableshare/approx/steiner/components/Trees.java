package io.stableshare.approx.steiner.components;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.spi.Request;
import io.stableshare.graph.DisjointSets;
import io.stableshare.graph.SingleSource;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Games for this package's tests. */
final class Trees {
  private Trees() {}

  /**
   * Builds a game from edges such as "ax3", in cents, and one-letter terminals, of which the first
   * is root.
   */
  static ConnectionGame of(String edges, String terminals) {
    ConnectionGame.Builder game = ConnectionGame.builder();
    for (String edge : edges.split(" ", -1)) {
      game.edge(
          edge,
          edge.substring(0, 1),
          edge.substring(1, 2),
          Cost.fixed(BigDecimal.valueOf(Long.parseLong(edge.substring(2)), 2)));
    }
    for (int k = 1; k < terminals.length(); k++) {
      game.player("p" + k, terminals.substring(k, k + 1), terminals.substring(0, 1));
    }
    return game.build();
  }

  /** Returns a game whose terminals, the first vertices, each have three edges to the others. */
  static ConnectionGame random(long seed, int terminals, int others) {
    Random random = new Random(seed);
    ConnectionGame.Builder game = ConnectionGame.builder();
    IntStream.range(0, terminals + others).forEach(vertex -> game.vertex("v" + vertex));
    for (int edge = 0; edge < 3 * terminals; edge++) {
      String other = "v" + (terminals + random.nextInt(others));
      game.edge("e" + edge, "v" + edge / 3, other, Cost.fixed(10 + random.nextInt(4)));
    }
    for (int vertex = terminals + 1; vertex < terminals + others; vertex++) {
      game.edge("s" + vertex, "v" + (vertex - 1), "v" + vertex, Cost.fixed(random.nextInt(25)));
    }
    IntStream.range(1, terminals).forEach(k -> game.player("p" + k, "v" + k, "v0"));
    return game.build();
  }

  static UsefulComponents components(Game game, int size) {
    SingleSource source = SingleSource.of(game);
    return UsefulComponents.of(
            source, ComponentAlgorithm.terminals(source), size, Request.defaults())
        .orElseThrow();
  }

  /** Returns the optimum of a {@link #random} game, by trying every set of other vertices. */
  static long optimum(ConnectionGame game) {
    int terminals = game.players().size() + 1;
    int vertices = game.vertices().size();
    List<Integer> edges =
        IntStream.range(0, game.resources().size())
            .boxed()
            .sorted(Comparator.comparingLong(edge -> game.costAtLoad(edge, 1)))
            .toList();
    long best = Long.MAX_VALUE;
    for (long used = (1L << terminals) - 1; used < 1L << vertices; used += 1L << terminals) {
      DisjointSets joined = new DisjointSets(vertices);
      int parts = Long.bitCount(used);
      long cost = 0;
      for (int edge : edges) {
        long ends = (1L << game.tail(edge)) | (1L << game.head(edge));
        if ((used & ends) == ends && joined.union(game.tail(edge), game.head(edge))) {
          parts--;
          cost += game.costAtLoad(edge, 1);
        }
      }
      best = parts == 1 ? Math.min(best, cost) : best;
    }
    return best;
  }
}
