package io.stableshare.approx.matroid;

import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.Profile;
import io.stableshare.approx.support.TournamentTree;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * A profile under construction, which keeps its social cost up to date and counts the work done on
 * it. A player may have no resources yet.
 */
final class Allocation {
  final MatroidGame game;

  /** The players who have each resource in their ground set. */
  private final int[][] candidates;

  private final int[][] strategies;
  private final long[] loads;
  private final long[] costs;
  private long total;
  private long work;

  Allocation(MatroidGame game) {
    this(game, candidatesByResource(game));
  }

  private Allocation(MatroidGame game, int[][] candidates) {
    this.game = game;
    this.candidates = candidates;
    strategies = new int[game.players().size()][0];
    loads = new long[candidates.length];
    costs = new long[candidates.length];
  }

  private static int[][] candidatesByResource(MatroidGame game) {
    int[] count = new int[game.resources().size()];
    for (int player = 0; player < game.players().size(); player++) {
      for (int resource : game.groundSet(player)) {
        count[resource]++;
      }
    }
    int[][] candidates = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
    for (int player = game.players().size() - 1; player >= 0; player--) {
      for (int resource : game.groundSet(player)) {
        candidates[resource][--count[resource]] = player;
      }
    }
    return candidates;
  }

  /** Returns an empty allocation of the same game. Any thread may ask. */
  Allocation blank() {
    return new Allocation(game, candidates);
  }

  /** Returns the number of pairs of a player and a resource in her ground set. */
  long optionCount() {
    return Arrays.stream(candidates).mapToLong(players -> players.length).sum();
  }

  long total() {
    return total;
  }

  /** Returns roughly how many pairs of a player and a resource have been looked at. */
  long work() {
    return work;
  }

  int[] candidates(int resource) {
    return candidates[resource];
  }

  int[] strategy(int player) {
    return strategies[player];
  }

  boolean isUsed(int resource) {
    return loads[resource] > 0;
  }

  int[] users(int resource) {
    return usersAfterToggling(resource, -1);
  }

  private int[] usersAfterToggling(int resource, int toggled) {
    work += candidates[resource].length;
    return Arrays.stream(candidates[resource])
        .filter(player -> uses(player, resource) != (player == toggled))
        .toArray();
  }

  private boolean uses(int player, int resource) {
    return Arrays.binarySearch(strategies[player], resource) >= 0;
  }

  /** Returns what a player's use of a resource adds to the social cost, now or if she joined. */
  long marginalCost(int player, int resource) {
    work++;
    int sign = uses(player, resource) ? -1 : 1;
    long toggled =
        game.hasCostOracle(resource)
            ? game.cost(resource, usersAfterToggling(resource, player))
            : game.costAtLoad(resource, loads[resource] + (long) sign * game.weight(player));
    return sign * (toggled - costs[resource]) + game.delay(player, resource);
  }

  /** Returns a player's basis of least price, in increasing order. */
  int[] cheapestBasis(int player, IntToLongFunction price) {
    int[] ground = game.groundSet(player);
    long[] prices = new long[ground.length];
    Arrays.setAll(prices, element -> price.applyAsLong(ground[element]));
    TournamentTree untried =
        new TournamentTree(ground.length, (a, b) -> Long.compare(prices[a], prices[b]));
    Matroid.IndependentSet chosen = game.matroid(player).emptySet();
    int[] basis = new int[game.rank(player)];
    for (int size = 0; size < basis.length; ) {
      int element = untried.winner();
      untried.remove(element);
      // A test of independence is seldom cheaper than a look at the set so far.
      work += 1 + size;
      if (chosen.tryAdd(element)) {
        basis[size++] = ground[element];
      }
    }
    Arrays.sort(basis);
    return basis;
  }

  /** Gives a player these resources, which are in increasing order, in place of her own. */
  void assign(int player, int[] strategy) {
    int[] before = strategies[player];
    strategies[player] = strategy;
    account(player, before, -1);
    account(player, strategy, 1);
  }

  /** Gives every player her strategy in a profile. */
  void adopt(Profile profile) {
    for (int player = 0; player < strategies.length; player++) {
      int[] strategy = profile.strategy(player);
      Arrays.sort(strategy);
      if (!Arrays.equals(strategy, strategies[player])) {
        assign(player, strategy);
      }
    }
    work += strategies.length;
  }

  private void account(int player, int[] resources, long sign) {
    for (int resource : resources) {
      loads[resource] += sign * game.weight(player);
      long cost =
          game.hasCostOracle(resource)
              ? game.cost(resource, users(resource))
              : game.costAtLoad(resource, loads[resource]);
      total += cost - costs[resource] + sign * game.delay(player, resource);
      costs[resource] = cost;
    }
  }

  Profile profile() {
    return Profile.of(game, strategies);
  }
}
