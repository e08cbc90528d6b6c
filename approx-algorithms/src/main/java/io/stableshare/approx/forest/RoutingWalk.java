package io.stableshare.approx.forest;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.spi.Request;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Moves among the profiles of any connection game. A move takes some players out: a few at random,
 * or all who use an edge or pass a vertex. They return one by one at distorted prices, and are then
 * rerouted once at the true ones.
 */
final class RoutingWalk implements Walk<int[][]> {
  private static final int MOST_RANDOM_PLAYERS = 4;

  /** A move is given up after this much work, so that a huge game cannot overrun its run. */
  private static final long MOST_WORK_PER_MOVE = 5_000_000;

  /** A step of the router asks the game for costs and delays, which takes a few units of work. */
  private static final int STEP_WORK = 3;

  private final ConnectionGame game;
  private final SplittableRandom random;
  private final Router router;
  private final Routing routing;
  private final int playerCount;
  private final EdgeDiscounts discounts = new EdgeDiscounts();
  private long scanned;

  RoutingWalk(ConnectionGame game, int[][] start, SplittableRandom random, Request request) {
    this.game = game;
    this.random = random;
    playerCount = start.length;
    router = new Router(game, 0, request);
    routing = new Routing(game, router);
    for (int player = 0; player < playerCount; player++) {
      routing.enter(player, start[player]);
    }
  }

  @Override
  public void step(long tolerance) {
    long limit = cost() + Math.min(tolerance, cost());
    int[] path = routing.path(random.nextInt(playerCount));
    scanned++;
    if (path.length == 0 || random.nextInt(3) == 0) {
      int count = 1 + random.nextInt(MOST_RANDOM_PLAYERS);
      rebuild(random.ints(count, 0, playerCount).distinct().toArray(), edge -> false, limit);
      return;
    }
    int chosen = path[random.nextInt(path.length)];
    int vertex = random.nextBoolean() ? game.tail(chosen) : game.head(chosen);
    IntPredicate ruined =
        random.nextBoolean()
            ? edge -> edge == chosen
            : edge -> game.tail(edge) == vertex || game.head(edge) == vertex;
    rebuild(usersOf(ruined), random.nextBoolean() ? ruined : edge -> false, limit);
  }

  @Override
  public void restart() {
    rebuild(IntStream.range(0, playerCount).toArray(), edge -> false, Long.MAX_VALUE);
  }

  private int[] usersOf(IntPredicate ruined) {
    IntStream.Builder users = IntStream.builder();
    for (int player = 0; player < playerCount; player++) {
      int[] path = routing.path(player);
      int k = 0;
      while (k < path.length && !ruined.test(path[k])) {
        k++;
      }
      scanned += 1 + k;
      if (k < path.length) {
        users.add(player);
      }
    }
    return users.build().toArray();
  }

  private void rebuild(int[] players, IntPredicate shunned, long limit) {
    shuffle(players);
    int[][] before = Arrays.stream(players).mapToObj(routing::leave).toArray(int[][]::new);
    if (!reenter(players, shunned) || cost() > limit) {
      for (int k = 0; k < players.length; k++) {
        routing.leave(players[k]);
        routing.enter(players[k], before[k]);
      }
    }
  }

  /** Returns whether there was work and time enough for all to get a path. */
  private boolean reenter(int[] players, IntPredicate shunned) {
    router.allow(MOST_WORK_PER_MOVE);
    discounts.redraw(random);
    int sharers = random.nextBoolean() ? 1 : 1 + random.nextInt(players.length);
    for (int player : players) {
      if (!router.mayContinue()) {
        return false;
      }
      routing.enter(player, router.path(player, distortedPrices(player, sharers, shunned)));
    }
    for (int k = 0; k < players.length && router.mayContinue(); k++) {
      routing.reroute(players[k]);
    }
    return true;
  }

  /**
   * A player who counts on sharers for some edges opens those that pay off only together. A shunned
   * edge gets no discount at all, not even for those who are on it.
   */
  private IntToLongFunction distortedPrices(int player, int sharers, IntPredicate shunned) {
    return edge ->
        game.delay(player, edge)
            + (shunned.test(edge)
                ? game.costAlone(edge, player)
                : discounts.discounted(edge, routing.added(edge, player))
                    / (discounts.favours(edge) ? sharers : 1));
  }

  private void shuffle(int[] players) {
    for (int k = players.length - 1; k > 0; k--) {
      int other = random.nextInt(k + 1);
      int player = players[other];
      players[other] = players[k];
      players[k] = player;
    }
  }

  @Override
  public long cost() {
    return routing.cost();
  }

  @Override
  public double stake() {
    return (double) cost() / (4.0 * playerCount);
  }

  @Override
  public long work() {
    return scanned + STEP_WORK * router.workDone();
  }

  @Override
  public int[][] snapshot() {
    return routing.paths();
  }
}
