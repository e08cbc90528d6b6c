package io.stableshare.singlesource;

import io.stableshare.api.Game;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The totals nearest to given ones under which the users of every subtree can pay for it, nobody
 * passes her price, and some known coalitions save as little as possible.
 *
 * <p>Distance is the sum of squared changes, each divided by the total that it changes. That has
 * one minimum, so the order of players and conditions does not matter, and like players move alike.
 * It is found by Hildreth's method, which corrects one condition at a time. The totals are only
 * aims, so floating point does no harm.
 */
final class NearestTotals {
  private static final int SWEEPS = 400;

  /** How readily the saving that is left gives way, against a typical total. */
  private static final double SAVING_GIVE = 0.1;

  private final double[] totals;
  private final double[] give;
  private final double savingGive;
  private final double sum;
  private final int[] everybody;
  private final List<Condition> conditions = new ArrayList<>();
  private double saving;

  /**
   * Requires {@code sign * (sum of these totals)}, less the saving left if it is a coalition's, to
   * be at most a limit.
   */
  private final class Condition {
    private final int[] players;
    private final int sign;
    private final double limit;
    private final boolean ofCoalition;
    private final double stiffness;
    private double pressure;

    Condition(int[] players, int sign, double limit, boolean ofCoalition) {
      this.players = players;
      this.sign = sign;
      this.limit = limit;
      this.ofCoalition = ofCoalition;
      stiffness =
          Arrays.stream(players).mapToDouble(player -> give[player]).sum()
              + (ofCoalition ? savingGive : 0);
    }

    void correct() {
      double excess = -limit - (ofCoalition ? saving : 0);
      for (int player : players) {
        excess += sign * totals[player];
      }
      double step = Math.max(-pressure, excess / stiffness);
      if (step != 0) {
        pressure += step;
        saving += ofCoalition ? step * savingGive : 0;
        for (int player : players) {
          totals[player] -= sign * step * give[player];
        }
      }
    }
  }

  /**
   * Starts from what each player bears, in units.
   *
   * @param game has the prices for opting out
   */
  NearestTotals(Game game, WorkingTree tree, double[] start) {
    LeafOrder order = new LeafOrder(tree);
    totals = start.clone();
    give = Arrays.stream(start).map(total -> total + 1).toArray();
    everybody = IntStream.range(0, order.size()).map(order::player).sorted().toArray();
    sum = Arrays.stream(start).sum();
    savingGive = SAVING_GIVE * sum / everybody.length;
    addSubtrees(tree, order);
    for (int player : everybody) {
      game.optOut(player)
          .ifPresent(
              price -> conditions.add(new Condition(new int[] {player}, 1, (double) price, false)));
    }
    conditions.add(new Condition(everybody, 1, sum, false));
  }

  /** Of the nodes of a chain, which all have the same users, only the top one binds. */
  private void addSubtrees(WorkingTree tree, LeafOrder order) {
    double[] costs = new double[tree.size()];
    for (int node = tree.size() - 1; node > 0; node--) {
      int parent = tree.parent(node);
      costs[node] += (double) tree.costAbove(node);
      costs[parent] += costs[node];
      if (parent == 0
          || order.end(parent) - order.first(parent) > order.end(node) - order.first(node)) {
        int[] users =
            IntStream.range(order.first(node), order.end(node)).map(order::player).toArray();
        conditions.add(new Condition(users, -1, -costs[node], false));
      }
    }
  }

  /**
   * Adds a coalition. A large one is stated through those outside it, which converges much sooner.
   */
  void add(BitSet members, double wouldBear) {
    int[] inside = Arrays.stream(everybody).filter(members::get).toArray();
    int[] outside = Arrays.stream(everybody).filter(player -> !members.get(player)).toArray();
    conditions.add(
        inside.length <= outside.length
            ? new Condition(inside, 1, wouldBear, true)
            : new Condition(outside, -1, wouldBear - sum, true));
  }

  /** Returns the totals by player. */
  double[] solve() {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      conditions.forEach(Condition::correct);
    }
    return Arrays.stream(totals).map(total -> Math.max(0, total)).toArray();
  }
}
