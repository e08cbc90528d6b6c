package io.stableshare.general.small;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The least that each set of players would bear on its own, in units. */
final class CoalitionCosts {
  /** More than any profile costs, and small enough to add two. */
  private static final long UNSERVED = 1L << 61;

  private final SmallGame listed;
  private final Game game;
  private final long[] costs;

  CoalitionCosts(SmallGame listed) {
    this.listed = listed;
    game = listed.game();
    costs = new long[1 << game.players().size()];
    Arrays.fill(costs, UNSERVED);
    if (game.hasFixedCosts()) {
      tryPurchases();
    } else {
      long[][] byUsers = new long[game.resources().size()][costs.length];
      for (int resource = 0; resource < byUsers.length; resource++) {
        for (int users = 1; users < costs.length; users++) {
          byUsers[resource][users] = game.cost(resource, SmallGame.members(users));
        }
      }
      tryChoices(byUsers, 0, 0, new int[byUsers.length], 0);
    }
  }

  private void tryPurchases() {
    long[][] unshared =
        IntStream.range(0, game.players().size())
            .mapToObj(this::leastUnshared)
            .toArray(long[][]::new);
    long[] totals = new long[costs.length];
    for (int bought = 0; bought < 1 << game.resources().size(); bought++) {
      if (hasIdleResource(bought, unshared)) {
        continue;
      }
      totals[0] =
          Arrays.stream(SmallGame.members(bought))
              .mapToLong(resource -> game.costAtLoad(resource, 1))
              .sum();
      for (int set = 1; set < costs.length; set++) {
        totals[set] =
            Math.min(
                UNSERVED,
                totals[set & (set - 1)] + unshared[Integer.numberOfTrailingZeros(set)][bought]);
        costs[set] = Math.min(costs[set], totals[set]);
      }
    }
    costs[0] = 0;
  }

  /** Returns, for each purchase, the least that a player bears apart from it. */
  private long[] leastUnshared(int player) {
    long[] least = new long[1 << game.resources().size()];
    Arrays.fill(least, UNSERVED);
    for (SmallGame.Choice choice : listed.choices(player)) {
      least[choice.resources()] = Math.min(least[choice.resources()], choice.unshared());
    }
    for (int bit = 1; bit < least.length; bit <<= 1) {
      for (int bought = bit; bought < least.length; bought = (bought + 1) | bit) {
        least[bought] = Math.min(least[bought], least[bought ^ bit]);
      }
    }
    return least;
  }

  private static boolean hasIdleResource(int bought, long[][] unshared) {
    for (int rest = bought; rest != 0; rest &= rest - 1) {
      int fewer = bought ^ Integer.lowestOneBit(rest);
      int unharmed = 0;
      while (unharmed < unshared.length
          && unshared[unharmed][fewer] == unshared[unharmed][bought]) {
        unharmed++;
      }
      if (unharmed == unshared.length) {
        return true;
      }
    }
    return false;
  }

  private void tryChoices(long[][] byUsers, int player, int members, int[] users, long cost) {
    if (player == game.players().size()) {
      costs[members] = Math.min(costs[members], cost);
      return;
    }
    tryChoices(byUsers, player + 1, members, users, cost);
    for (SmallGame.Choice choice : listed.choices(player)) {
      int[] joined = users.clone();
      long added = choice.unshared();
      for (int rest = choice.resources(); rest != 0; rest &= rest - 1) {
        int resource = Integer.numberOfTrailingZeros(rest);
        joined[resource] |= 1 << player;
        added += byUsers[resource][joined[resource]] - byUsers[resource][users[resource]];
      }
      tryChoices(byUsers, player + 1, members | 1 << player, joined, cost + added);
    }
  }

  long of(int players) {
    return costs[players];
  }

  /** Returns the set whose burdens exceed its cost by most; the empty one if none do. */
  int worst(List<Amount> burdens) {
    BigInteger denominator =
        burdens.stream()
            .map(Amount::denominator)
            .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    List<BigInteger> scaled =
        burdens.stream()
            .map(burden -> burden.numerator().multiply(denominator.divide(burden.denominator())))
            .toList();
    BigInteger[] borne = new BigInteger[costs.length];
    borne[0] = BigInteger.ZERO;
    BigInteger largest = BigInteger.ZERO;
    int worst = 0;
    for (int set = 1; set < costs.length; set++) {
      borne[set] = borne[set & (set - 1)].add(scaled.get(Integer.numberOfTrailingZeros(set)));
      BigInteger saving = borne[set].subtract(denominator.multiply(BigInteger.valueOf(costs[set])));
      if (saving.compareTo(largest) > 0) {
        largest = saving;
        worst = set;
      }
    }
    return worst;
  }
}
