package io.stableshare.general;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Profile;
import io.stableshare.graph.internal.PathOrder;
import java.util.Arrays;

/** One player's path, from its origin on. Edge k runs from stop k to stop k + 1. Immutable. */
final class Route {
  final int player;
  final int[] edges;
  final int[] stops;
  private final long[] delayBefore;
  private final long[] positionsByEdge;

  Route(ConnectionGame game, int player, int[] edges) {
    this.player = player;
    this.edges = edges;
    stops = PathOrder.stops(game, player, edges);
    delayBefore = new long[edges.length + 1];
    positionsByEdge = new long[edges.length];
    for (int k = 0; k < edges.length; k++) {
      delayBefore[k + 1] = delayBefore[k] + game.delay(player, edges[k]);
      positionsByEdge[k] = (long) edges[k] << Integer.SIZE | k;
    }
    Arrays.sort(positionsByEdge);
  }

  /** Puts each strategy of a feasible profile in the order of travel. */
  static Route[] allOf(Profile profile) {
    ConnectionGame game = (ConnectionGame) profile.game();
    PathOrder order = new PathOrder(game);
    Route[] routes = new Route[game.players().size()];
    Arrays.setAll(
        routes, player -> new Route(game, player, order.edges(player, profile.strategy(player))));
    return routes;
  }

  /** Returns the position of an edge, or a negative number if it is not on this route. */
  int positionOf(int edge) {
    int found = Arrays.binarySearch(positionsByEdge, (long) edge << Integer.SIZE);
    int index = found < 0 ? -found - 1 : found;
    return index < edges.length && positionsByEdge[index] >> Integer.SIZE == edge
        ? (int) positionsByEdge[index]
        : -1;
  }

  long delayBetween(int from, int to) {
    return delayBefore[to] - delayBefore[from];
  }

  /** Returns a detour's slack in constant time, given the {@link #burdens}. */
  long slack(Detour detour, long[] burdens) {
    long borne = burdens[detour.to()] - burdens[detour.from()];
    return detour.allowance() + delayBetween(detour.from(), detour.to()) - borne;
  }

  /** Returns what the player bears up to each stop: these shares and her delays. */
  long[] burdens(long[] shares) {
    long[] burdens = delayBefore.clone();
    long paid = 0;
    for (int k = 0; k < edges.length; k++) {
      paid += shares[k];
      burdens[k + 1] += paid;
    }
    return burdens;
  }
}
