package io.stableshare.approx.forest;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Profile;
import io.stableshare.graph.internal.Occupancy;
import java.util.List;
import java.util.function.IntToLongFunction;

/** A path for each player, chosen by what it adds to the social cost. */
final class Routing {
  private final ConnectionGame game;
  private final Router router;
  private final Occupancy occupancy;
  private long cost;

  /** Starts with an empty network. */
  Routing(ConnectionGame game, Router router) {
    this.game = game;
    this.router = router;
    occupancy = new Occupancy(game);
  }

  /**
   * Inserts all players in an order, then reroutes them in turn until none can lower the social
   * cost or the router's allowance is spent.
   */
  static Profile inOrder(ConnectionGame game, List<Integer> order, Router router) {
    Routing routing = new Routing(game, router);
    order.forEach(routing::admit);
    int content = 0;
    for (int turn = 0;
        content < order.size() && router.mayContinue();
        turn = (turn + 1) % order.size()) {
      content = routing.reroute(order.get(turn)) ? 1 : content + 1;
    }
    return Profile.of(game, routing.paths());
  }

  /** Lets a player in on the path that adds least. */
  void admit(int absentPlayer) {
    enter(absentPlayer, router.path(absentPlayer, marginalCosts(absentPlayer)));
  }

  /** Moves a player if that lowers the social cost, and returns whether it did. */
  boolean reroute(int player) {
    long before = cost;
    int[] present = leave(player);
    admit(player);
    if (cost >= before) {
      leave(player);
      enter(player, present);
    }
    return cost < before;
  }

  private IntToLongFunction marginalCosts(int absentPlayer) {
    return edge -> added(edge, absentPlayer) + game.delay(absentPlayer, edge);
  }

  /** Returns what a player would add to an edge's cost. */
  long added(int edge, int absentPlayer) {
    return occupancy.added(edge, absentPlayer);
  }

  void enter(int absentPlayer, int[] path) {
    cost += occupancy.burden(absentPlayer, path);
    occupancy.enter(absentPlayer, path);
  }

  /** Takes a player out, and returns the path that she had. */
  int[] leave(int player) {
    int[] path = occupancy.leave(player);
    cost -= occupancy.burden(player, path);
    return path;
  }

  /** Returns the social cost of the players who are present. */
  long cost() {
    return cost;
  }

  int[] path(int player) {
    return occupancy.strategy(player);
  }

  /** Returns the present paths, which later moves leave as they are. */
  int[][] paths() {
    return occupancy.strategies();
  }
}
