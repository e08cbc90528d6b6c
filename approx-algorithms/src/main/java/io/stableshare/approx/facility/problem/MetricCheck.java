package io.stableshare.approx.facility.problem;

import io.stableshare.api.MatroidGame;
import java.util.Arrays;

/**
 * Decides whether a game's delays are distances in a metric: no client is further from a facility
 * than by way of another facility and another client. A missing option is infinitely far.
 */
public final class MetricCheck {
  private static final long MOST_STEPS = 500_000_000;
  private static final long MOST_CELLS = 10_000_000;

  /** So far above any sum of delays that it stays above when one is taken off. */
  private static final long MISSING = 1L << 61;

  private MetricCheck() {}

  /** Returns whether the delays are metric and few enough to prove it. */
  public static boolean provesMetric(MatroidGame game) {
    long rows = Math.min(game.players().size(), game.resources().size());
    long cells = (long) game.players().size() * game.resources().size();
    if (cells > MOST_CELLS || cells * (rows - 1) / 2 > MOST_STEPS) {
      return false;
    }
    long[][] matrix = wideMatrix(new FacilityLocation(game));
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b < a; b++) {
        if (!someDistanceFits(matrix[a], matrix[b])) {
          return false;
        }
      }
    }
    return true;
  }

  /** The condition is symmetric, so the rows are whichever of clients and facilities are fewer. */
  private static long[][] wideMatrix(FacilityLocation problem) {
    int clients = problem.clientCount();
    int facilities = problem.facilityCount();
    long[][] matrix = new long[Math.min(clients, facilities)][Math.max(clients, facilities)];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, MISSING));
    for (int client = 0; client < clients; client++) {
      for (int k = 0; k < problem.options[client].length; k++) {
        int facility = problem.options[client][k];
        if (clients < facilities) {
          matrix[client][facility] = problem.delays[client][k];
        } else {
          matrix[facility][client] = problem.delays[client][k];
        }
      }
    }
    return matrix;
  }

  /**
   * Each column bounds the distance of two rows: from above by a sum, from below by a difference.
   */
  private static boolean someDistanceFits(long[] a, long[] b) {
    long atLeast = 0;
    long atMost = MISSING;
    for (int column = 0; column < a.length; column++) {
      atLeast = Math.max(atLeast, Math.abs(a[column] - b[column]));
      atMost = Math.min(atMost, a[column] + b[column]);
    }
    return atLeast <= atMost;
  }
}
