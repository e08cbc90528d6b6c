package io.stableshare.general;

import io.stableshare.api.Amount;
import io.stableshare.api.lp.LinearProgram;
import io.stableshare.api.lp.LpSolution;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * LP(P) seen from a ledger's shares. Its variables are the changes to the shares of the open edges,
 * each within a radius, so "no change" is feasible and the solver sees only small numbers.
 */
final class LocalProgram {
  /** The radius as the solver sees it. Up to this radius, it works in single units. */
  static final long FINE = 1024;

  private final Ledger ledger;
  private final LinearProgram program;
  private final long radius;
  private final double scale;

  /** For each player, the variable of each open position of her route. */
  private final Map<Integer, TreeMap<Integer, Integer>> variables = new TreeMap<>();

  private final Map<Detour, Integer> rows = new LinkedHashMap<>();
  private int size;

  /**
   * What the solver proposes. None of it is trusted.
   *
   * @param bills the shares of the players for whom they change
   * @param weights the positive dual values
   * @param content whether, in exact arithmetic, no bill makes its player leave
   */
  record Proposal(
      Map<Integer, FractionalShares> bills, Map<Detour, Amount> weights, boolean content) {}

  LocalProgram(Ledger ledger, LinearProgram program, long radius) {
    this.ledger = ledger;
    this.program = program;
    this.radius = radius;
    scale = Math.max(1, (double) radius / FINE);
  }

  /** Returns the number of variables and rows. */
  int size() {
    return size;
  }

  void open(int edge, boolean wholeUnits) {
    int[] users = ledger.users(edge);
    int[] columns = new int[users.length];
    for (int k = 0; k < users.length; k++) {
      Account account = ledger.account(users[k]);
      int position = account.route.positionOf(edge);
      double lower = -Math.min(radius, account.shares[position]) / scale;
      columns[k] =
          wholeUnits
              ? program.addIntegerVariable(lower, radius / scale, -1)
              : program.addVariable(lower, radius / scale, -1);
      variables.computeIfAbsent(users[k], player -> new TreeMap<>()).put(position, columns[k]);
    }
    size += users.length;
    addRow(columns, ledger.unpaid(edge));
  }

  void add(Detour detour) {
    TreeMap<Integer, Integer> own = variables.get(detour.player());
    if (own != null) {
      int[] columns =
          own.subMap(detour.from(), detour.to()).values().stream().mapToInt(v -> v).toArray();
      long slack = detour.slack(ledger.account(detour.player()).shares);
      if (slack / radius < columns.length) {
        rows.put(detour, addRow(columns, slack));
      }
    }
  }

  private int addRow(int[] columns, long slack) {
    double[] ones = new double[columns.length];
    Arrays.fill(ones, 1);
    size++;
    double outOfReach = 2.0 * FINE * columns.length;
    return program.addRow(
        Double.NEGATIVE_INFINITY, Math.min(slack / scale, outOfReach), columns, ones);
  }

  /** Turns an optimal solution into exact numbers, and tells of each detour that it violates. */
  Proposal read(LpSolution solution, boolean hasDuals, Consumer<Detour> violated) {
    Map<Detour, Amount> weights = new LinkedHashMap<>();
    if (hasDuals) {
      rows.forEach((detour, row) -> weights.put(detour, Fractions.guess(-solution.dual(row))));
      weights.values().removeIf(weight -> weight.signum() <= 0);
    }
    Map<Integer, FractionalShares> bills = bills(solution);
    List<Detour> violations =
        bills.values().stream()
            .flatMap(bill -> bill.violations(ledger.navigator, ledger.tolls).stream())
            .toList();
    violations.forEach(violated);
    return new Proposal(bills, weights, violations.isEmpty());
  }

  private Map<Integer, FractionalShares> bills(LpSolution solution) {
    Map<Integer, FractionalShares> bills = new TreeMap<>();
    variables.forEach(
        (player, own) -> {
          Account account = ledger.account(player);
          own.forEach(
              (position, variable) -> {
                Amount change = change(solution.value(variable), account.shares[position]);
                if (change.signum() != 0) {
                  bills
                      .computeIfAbsent(
                          player, unused -> new FractionalShares(account.route, account.shares))
                      .add(position, change);
                }
              });
        });
    return bills;
  }

  private Amount change(double value, long share) {
    double units = Math.min(value * scale, (double) radius);
    Amount change = radius > FINE ? Amount.of(Math.round(units)) : Fractions.guess(units);
    return Fractions.max(change, Amount.of(-share));
  }
}
