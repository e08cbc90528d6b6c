package io.stableshare.matroid;

import io.stableshare.api.MatroidGame;
import io.stableshare.api.Profile;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.Shares;
import io.stableshare.api.spi.FairSplit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Lemma 3: the most that each player of a profile will pay for each of her resources, given the
 * true cost of her cheapest exchange. Any shares within these limits keep everybody in place.
 */
final class ShareLimits {
  private final Profile profile;
  private final MatroidGame game;
  private final int[][] resources;
  private final long[][] limits;

  ShareLimits(Profile profile) {
    this.profile = profile;
    game = (MatroidGame) profile.game();
    resources = new int[game.players().size()][];
    limits = new long[resources.length][];
    Arrays.setAll(resources, player -> Arrays.stream(profile.strategy(player)).sorted().toArray());
    Arrays.setAll(limits, this::limitsOf);
  }

  private long[] limitsOf(int player) {
    Basis basis =
        new Basis(game, player, resources[player], resource -> trueCost(player, resource));
    return Arrays.stream(resources[player])
        .mapToLong(resource -> basis.willingness(resource, basis.cheapestExchange(resource)))
        .toArray();
  }

  private long trueCost(int player, int resource) {
    boolean own = Arrays.binarySearch(resources[player], resource) >= 0;
    return (own ? profile.resourceCost(resource) : profile.resourceCostWith(resource, player))
        + game.delay(player, resource);
  }

  /**
   * Returns shares that pay for every resource that meets (D2), and all that can be had on others.
   */
  Shares shares(SharePolicy policy) {
    Shares.Builder shares = Shares.builder(game);
    FairSplit fair = new FairSplit(game);
    for (int resource : profile.usedResources()) {
      int[] users = profile.users(resource);
      long unpaid = profile.resourceCost(resource);
      if (policy == SharePolicy.FAIR) {
        long[] split =
            fair.split(
                unpaid, users, (player, wanted) -> Math.min(wanted, limit(player, resource)));
        for (int k = 0; k < users.length; k++) {
          shares.add(users[k], resource, split[k]);
        }
      } else {
        for (int player : mostWillingFirst(users, resource)) {
          long share = Math.min(unpaid, limit(player, resource));
          shares.add(player, resource, share);
          unpaid -= share;
        }
      }
    }
    return shares.build();
  }

  /** Returns by how much the resources that fail (D2) cost more than their users' limits. */
  long shortfall() {
    long shortfall = 0;
    for (int resource : profile.usedResources()) {
      long unpaid = profile.resourceCost(resource);
      for (int player : profile.users(resource)) {
        unpaid -= Math.min(unpaid, limit(player, resource));
      }
      shortfall += unpaid;
    }
    return shortfall;
  }

  private List<Integer> mostWillingFirst(int[] users, int resource) {
    return Arrays.stream(users)
        .boxed()
        .sorted(Comparator.comparingLong(player -> -limit(player, resource)))
        .toList();
  }

  long limit(int player, int resource) {
    return Math.max(0, limits[player][Arrays.binarySearch(resources[player], resource)]);
  }
}
