package io.stableshare.general;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.spi.Request;
import io.stableshare.graph.internal.Occupancy;
import java.util.Arrays;
import java.util.Optional;

/** Routes that players take and give up one at a time, each looking only at what she adds. */
final class Traffic {
  private final Navigator navigator;
  private final ConnectionGame game;
  private final Occupancy occupancy;

  /** Starts with an empty network. */
  Traffic(Navigator navigator) {
    this.navigator = navigator;
    game = navigator.game;
    occupancy = new Occupancy(game);
  }

  Traffic(Profile profile, Navigator navigator) {
    this(navigator);
    for (int player = 0; player < game.players().size(); player++) {
      occupancy.enter(player, profile.strategy(player));
    }
  }

  /** Returns what an absent player would add to an edge's cost. */
  long added(int edge, int player) {
    return occupancy.added(edge, player);
  }

  /** Lets an absent player take the path that adds least, and charges her what she adds. */
  void admit(int player, Shares.Builder shares) {
    int[] path = navigator.cheapest(player, edge -> added(edge, player)).edges;
    for (int edge : path) {
      shares.add(player, edge, added(edge, player));
    }
    occupancy.enter(player, path);
  }

  /** Sends those of an edge's users who can do without it another way. */
  void divert(int closed, int[] users) {
    int[][] before = Arrays.stream(users).mapToObj(occupancy::leave).toArray(int[][]::new);
    for (int k = 0; k < users.length; k++) {
      int player = users[k];
      Optional<Route> route =
          navigator.cheapestAvoiding(closed, player, edge -> added(edge, player));
      occupancy.enter(player, route.isPresent() ? route.get().edges : before[k]);
    }
  }

  /** Gives each player one chance to lower the social cost on her own, until told to stop. */
  void improve(Request request) {
    for (int player = 0; player < game.players().size() && !request.shouldStop(); player++) {
      int mover = player;
      int[] path = occupancy.leave(mover);
      long burden = occupancy.burden(mover, path);
      if (burden > 0) {
        int[] cheapest = navigator.cheapest(mover, edge -> added(edge, mover)).edges;
        path = occupancy.burden(mover, cheapest) < burden ? cheapest : path;
      }
      occupancy.enter(mover, path);
    }
  }

  Profile profile() {
    return Profile.of(game, occupancy.strategies());
  }
}
