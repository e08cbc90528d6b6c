package io.stableshare.approx.forest;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.spi.Request;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Finds players' cheapest paths, and counts that work against an allowance. */
final class Router {
  private final ConnectionGame game;
  private final Network network;
  private final ShortestPaths search;
  private final UsableEdges usable;
  private final Request request;
  private long workDone;
  private long workLimit;

  /** Allows a number of steps, each a vertex settled or an arc followed. */
  Router(ConnectionGame game, long allowance, Request request) {
    this.game = game;
    this.request = request;
    network = Network.of(game);
    usable = new UsableEdges(game.isDirected() ? ForestProblem.relaxing(game).network() : network);
    search = new ShortestPaths(network);
    workLimit = allowance;
  }

  /** Replaces what is left of the allowance. */
  void allow(long allowance) {
    workLimit = workDone + allowance;
  }

  long workDone() {
    return workDone;
  }

  /** Returns whether there is work and time left for searches that could be done without. */
  boolean mayContinue() {
    return workDone < workLimit && !request.shouldStop();
  }

  /** Returns the least price of a player's paths. */
  long distance(int player, IntToLongFunction price) {
    int destination = game.destination(player);
    search.reset();
    usable.clear();
    for (int origin : game.origins(player)) {
      search.addSource(origin, 0);
      usable.add(origin, destination);
      workDone++;
    }
    IntToLongFunction confined =
        edge -> usable.contains(edge) ? price.applyAsLong(edge) : ShortestPaths.UNREACHED;
    while (search.nextDistance() < search.distance(destination)) {
      int vertex = search.settleNext(confined);
      workDone += 1 + network.endArc(vertex) - network.firstArc(vertex);
    }
    return search.distance(destination);
  }

  /** Returns a player's cheapest path, from her origin on. */
  int[] path(int player, IntToLongFunction price) {
    distance(player, price);
    int[] back = search.pathBack(game.destination(player));
    return IntStream.range(0, back.length).map(step -> back[back.length - 1 - step]).toArray();
  }
}
