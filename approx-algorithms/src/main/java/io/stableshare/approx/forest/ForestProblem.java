package io.stableshare.approx.forest;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.graph.Network;
import io.stableshare.graph.internal.GroupRefusal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Pairs of vertices to be joined in an undirected network.
 *
 * @param network the edges that can be bought
 * @param demands a graph on the same vertices, with an edge for each pair
 * @param costs each edge's cost
 */
record ForestProblem(Network network, Network demands, IntToLongFunction costs) {
  /** Returns why a game is not the Steiner forest problem, or nothing if it is. */
  static Optional<String> whyNot(Game game) {
    if (!(game instanceof ConnectionGame connection)) {
      return Optional.of("it is not a connection game");
    }
    if (connection.isDirected()) {
      return Optional.of("its network is directed");
    }
    if (!game.hasFixedCosts()) {
      return Optional.of("its costs depend on load");
    }
    if (game.hasDelays()) {
      return Optional.of("it has delays");
    }
    return GroupRefusal.of(connection);
  }

  /**
   * Returns what is left of a game without directions, delays and groups, and with every edge at
   * its cost for load 1. No profile pays less for its edges than this problem's optimum.
   */
  static ForestProblem relaxing(ConnectionGame game) {
    int vertexCount = game.vertices().size();
    int[] edges = IntStream.range(0, game.resources().size()).toArray();
    int[] pairs =
        IntStream.range(0, game.players().size())
            .filter(player -> game.origins(player).length == 1)
            .toArray();
    long[] costs = Arrays.stream(edges).mapToLong(edge -> game.costAtLoad(edge, 1)).toArray();
    return new ForestProblem(
        undirected(vertexCount, edges, game::tail, game::head),
        undirected(vertexCount, pairs, player -> game.origins(player)[0], game::destination),
        edge -> costs[edge]);
  }

  private static Network undirected(
      int vertexCount, int[] links, IntUnaryOperator tail, IntUnaryOperator head) {
    return Network.of(
        vertexCount,
        Arrays.stream(links).map(tail).toArray(),
        Arrays.stream(links).map(head).toArray(),
        false);
  }

  long cost(int edge) {
    return costs.applyAsLong(edge);
  }
}
