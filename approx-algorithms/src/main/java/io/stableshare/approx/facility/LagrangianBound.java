package io.stableshare.approx.facility;

import io.stableshare.api.spi.Request;
import java.util.Arrays;

/**
 * A lower bound that improves on dual ascent by the volume algorithm of Barahona and Anbil, and
 * tends to the value of the linear relaxation.
 *
 * <p>Any budgets give a bound: their sum, less whatever the facilities are overpaid. Floating point
 * only steers the budgets; they and the bound are integers.
 */
final class LagrangianBound {
  /** The weight of the newest subgradient in the running averages. */
  private static final double BLEND = 0.05;

  private static final double FIRST_PACE = 0.1;
  private static final double LAST_PACE = 1e-5;
  private static final int PATIENCE = 20;

  /** A value so low that the trial is lost, and further terms could overflow. */
  private static final long HOPELESS = -(1L << 61);

  private final Shortlists lists;
  private final long[] budgets;
  private final long[] trial;
  private final long[] slack;
  private final double[] direction;
  private final double[] openness;
  private long value;
  private double pace = FIRST_PACE;
  private int failures;
  private long steps;
  private long work;

  LagrangianBound(Shortlists lists, Request request) {
    this.lists = lists;
    budgets = BudgetAscent.ascend(lists, request);
    value = Arrays.stream(budgets).sum();
    trial = budgets.clone();
    slack = new long[lists.openCosts.length];
    direction = new double[budgets.length];
    openness = new double[slack.length];
  }

  long inUnits() {
    return lists.boundInUnits(value);
  }

  boolean hasConverged() {
    return pace < LAST_PACE;
  }

  /** Returns how often each facility was overpaid of late, which estimates its value in the LP. */
  double[] openness() {
    return openness.clone();
  }

  /** Goes on for about so much work, aiming at the cost in units of a known profile. */
  void improve(long knownCost, long workAllowed, Request request) {
    long limit = work + workAllowed;
    while (work < limit && !hasConverged() && inUnits() < knownCost && !request.shouldStop()) {
      propose(lists.scaled(knownCost));
      long reached = evaluate();
      double agreement = blend(Math.max(BLEND, 1.0 / (double) ++steps));
      if (reached > value) {
        value = reached;
        System.arraycopy(trial, 0, budgets, 0, trial.length);
        pace = agreement >= 0 ? Math.min(2, pace * 1.1) : pace;
        failures = 0;
      } else if (++failures % PATIENCE == 0) {
        pace *= 0.66;
      }
    }
  }

  private void propose(long target) {
    double norm = 0;
    for (int client = 0; client < budgets.length; client++) {
      boolean blocked = direction[client] > 0 && budgets[client] == ceiling(client);
      norm += blocked ? 0 : direction[client] * direction[client];
    }
    double stride = pace * (double) (target - value) / Math.max(norm, 1e-3);
    for (int client = 0; client < budgets.length; client++) {
      long wanted = (long) ((double) budgets[client] + stride * direction[client]);
      trial[client] = Math.max(lists.delays[client][0], Math.min(ceiling(client), wanted));
    }
  }

  private long ceiling(int client) {
    return lists.delays[client][lists.length(client)];
  }

  private long evaluate() {
    System.arraycopy(lists.openCosts, 0, slack, 0, slack.length);
    long total = 0;
    for (int client = 0; client < trial.length; client++) {
      int[] options = lists.problem.options[client];
      long[] delays = lists.delays[client];
      long budget = trial[client];
      int k = 0;
      for (; delays[k] < budget; k++) {
        slack[options[k]] -= budget - delays[k];
      }
      total += budget;
      work += 16 + 2L * k;
    }
    for (long left : slack) {
      total = Math.max(HOPELESS, total + Math.min(0, left));
    }
    work += 1 + slack.length;
    return total;
  }

  /** Averages the trial's subgradient in, and returns its product with the old direction. */
  private double blend(double weight) {
    for (int facility = 0; facility < slack.length; facility++) {
      openness[facility] += weight * ((slack[facility] < 0 ? 1 : 0) - openness[facility]);
    }
    double agreement = 0;
    for (int client = 0; client < trial.length; client++) {
      int[] options = lists.problem.options[client];
      long[] delays = lists.delays[client];
      int unserved = 1;
      for (int k = 0; delays[k] < trial[client]; k++) {
        unserved -= slack[options[k]] < 0 ? 1 : 0;
      }
      agreement += unserved * direction[client];
      direction[client] += weight * (unserved - direction[client]);
    }
    return agreement;
  }
}
