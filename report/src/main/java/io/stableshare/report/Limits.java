package io.stableshare.report;

import java.time.Duration;

/**
 * What keeps the page of a huge game small and quick to make.
 *
 * @param players the most bills listed
 * @param billLines the most lines in all itemised bills together
 * @param resources the most resources drawn
 * @param search the time after which no further search for a way out begins
 */
record Limits(int players, int billLines, int resources, Duration search) {
  static final Limits STANDARD = new Limits(2_000, 500_000, 200_000, Duration.ofSeconds(30));
}
