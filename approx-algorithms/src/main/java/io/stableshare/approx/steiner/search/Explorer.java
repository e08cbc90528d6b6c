package io.stableshare.approx.steiner.search;

import java.util.List;

/** One way to look for trees and bounds, which works a little at a time on one thread at a time. */
interface Explorer {
  /** Works until the effort is used up. */
  Finding advance(Tree best, List<Tree> elite, Effort effort);

  /** Returns whether more work could find anything. */
  default boolean hasMore() {
    return true;
  }

  /**
   * What some work found.
   *
   * @param bound a lower bound on every tree
   */
  record Finding(List<Tree> trees, long bound) {}
}
