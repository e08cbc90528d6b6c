package io.stableshare.approx.facility;

import io.stableshare.api.spi.Request;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Dual ascent for facility location (Bilde and Krarup; Erlenkotter). The clients take turns to
 * raise their budgets, and a client stops when a facility she contributes to is paid for.
 */
final class BudgetAscent {
  private BudgetAscent() {}

  /** Returns scaled budgets, none above its ceiling, that overpay no facility. */
  static long[] ascend(Shortlists lists, Request request) {
    long[] slack = lists.openCosts.clone();
    long[] budgets = Arrays.stream(lists.delays).mapToLong(row -> row[0]).toArray();
    int[] rising = IntStream.range(0, budgets.length).toArray();
    int count = rising.length;
    // Ever longer strides keep the work linear in the options reached.
    for (int level = 1; count > 0 && !request.shouldStop(); level += 1 + level / 4) {
      int kept = 0;
      for (int k = 0; k < count; k++) {
        int client = rising[k];
        long goal = lists.delays[client][Math.min(level, lists.length(client))];
        budgets[client] = raise(lists, client, budgets[client], goal, slack);
        if (budgets[client] == goal && level < lists.length(client)) {
          rising[kept++] = client;
        }
      }
      count = kept;
    }
    return budgets;
  }

  private static long raise(Shortlists lists, int client, long from, long goal, long[] slack) {
    int[] options = lists.problem.options[client];
    long[] delays = lists.delays[client];
    long to = goal;
    for (int k = 0; delays[k] < to; k++) {
      to = Math.min(to, Math.max(from, delays[k]) + slack[options[k]]);
    }
    for (int k = 0; delays[k] < to; k++) {
      slack[options[k]] -= to - Math.max(from, delays[k]);
    }
    return to;
  }
}
