package io.stableshare.engine;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.SharePolicy;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** The part of a time limit that the search leaves for the reduction and the verification. */
final class Reserve {
  /** Covers the time that a search takes to notice its deadline. */
  private static final int PARTS = 100;

  /** For a resource or a share, in a JVM that has not yet compiled the code. */
  private static final long NANOS_PER_ENTRY = 2_000;

  private static final long MOST_AUTOMATIC_SHARES = 1_000_000;

  private Reserve() {}

  /** Estimates by the game's size. A limit too short to be kept still gives the search half. */
  static Duration of(Game game, SharePolicy policy, Duration limit) {
    long entries = game.resources().size() + fairShares(game, policy);
    Duration estimate = limit.dividedBy(PARTS).plusNanos(NANOS_PER_ENTRY * entries);
    return Collections.min(List.of(estimate, limit.dividedBy(2)));
  }

  /** Guesses the paths' total length from that of a path across a square grid. */
  private static long fairShares(Game game, SharePolicy policy) {
    if (policy == SharePolicy.SPARSE || !(game instanceof ConnectionGame)) {
      return 0;
    }
    long shares = game.players().size() * (long) Math.sqrt(game.resources().size());
    return policy == SharePolicy.AUTO ? Math.min(shares, MOST_AUTOMATIC_SHARES) : shares;
  }
}
