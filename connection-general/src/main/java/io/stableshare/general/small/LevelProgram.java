package io.stableshare.general.small;

import io.stableshare.api.Amount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least level at which nonnegative variables can meet some rows, by the lexicographic
 * dual simplex method on fractions. It cannot cycle, and rows may be added as they are found to be
 * violated.
 */
final class LevelProgram {
  /** The level, and then the variables. */
  private final Amount[] point;

  /**
   * How the point moves as each of the rows that define it is given slack. Each is
   * lexicographically positive.
   */
  private final Amount[][] edges;

  /** Null stands for a variable's own lower bound. */
  private final @Nullable SumLimit[] defining;

  private final List<SumLimit> rows;

  LevelProgram(int variables, Amount lowestLevel) {
    point = new Amount[variables + 1];
    Arrays.fill(point, Amount.ZERO);
    edges = new Amount[point.length][];
    for (int k = 0; k < point.length; k++) {
      edges[k] = point.clone();
      edges[k][k] = SumLimit.ONE;
    }
    point[0] = lowestLevel;
    defining = new SumLimit[point.length];
    rows = new ArrayList<>();
    for (int variable = 0; variable < variables; variable++) {
      rows.add(SumLimit.atLeast(List.of(variable), Amount.ZERO));
    }
  }

  private LevelProgram(LevelProgram original) {
    point = original.point.clone();
    edges = original.edges.clone();
    defining = original.defining.clone();
    rows = new ArrayList<>(original.rows);
  }

  /** Returns a copy with one more row, which resumes from this one's optimum. */
  LevelProgram with(SumLimit row) {
    LevelProgram copy = new LevelProgram(this);
    copy.add(row);
    return copy;
  }

  void add(SumLimit row) {
    rows.add(row);
  }

  /** Moves to the optimum of the rows so far, and returns whether they can be met. */
  boolean solve() {
    int metInTurn = 0;
    for (int next = 0; metInTurn < rows.size(); next = (next + 1) % rows.size()) {
      SumLimit row = rows.get(next);
      if (!violates(row)) {
        metInTurn++;
      } else if (pivot(row)) {
        metInTurn = 0;
      } else {
        return false;
      }
    }
    return true;
  }

  boolean violates(SumLimit row) {
    return slack(row).signum() < 0;
  }

  private Amount slack(SumLimit row) {
    return add(row.bound(), rate(row, point));
  }

  private boolean pivot(SumLimit row) {
    Amount[] rates = Arrays.stream(edges).map(edge -> rate(row, edge)).toArray(Amount[]::new);
    int chosen = -1;
    for (int k = 0; k < edges.length; k++) {
      if (rates[k].signum() > 0 && (chosen < 0 || isFlatter(k, chosen, rates))) {
        chosen = k;
      }
    }
    if (chosen < 0) {
      return false;
    }
    Amount[] edge = edges[chosen];
    Amount rate = rates[chosen];
    System.arraycopy(minus(point, slack(row).dividedBy(rate), edge), 0, point, 0, point.length);
    rates[chosen] = rate.minus(SumLimit.ONE); // So the chosen edge is divided by its rate.
    for (int k = 0; k < edges.length; k++) {
      if (rates[k].signum() != 0) {
        edges[k] = minus(edges[k], rates[k].dividedBy(rate), edge);
      }
    }
    defining[chosen] = row;
    return true;
  }

  private boolean isFlatter(int one, int other, Amount[] rates) {
    for (int k = 0; ; k++) {
      int order = Integer.compare(edges[one][k].signum(), edges[other][k].signum());
      if (order == 0 && edges[one][k].signum() != 0) {
        order = edges[one][k].times(rates[other]).compareTo(edges[other][k].times(rates[one]));
      }
      if (order != 0) {
        return order < 0;
      }
    }
  }

  /** Returns how fast a row gains slack along a vector. */
  private static Amount rate(SumLimit row, Amount[] vector) {
    Amount sum = Amount.ZERO;
    for (int variable : row.variables()) {
      sum = add(sum, vector[variable + 1]);
    }
    Amount rate = row.negated() || sum.signum() == 0 ? sum : Amount.ZERO.minus(sum);
    return row.slope().signum() == 0 || vector[0].signum() == 0
        ? rate
        : add(rate, row.slope().times(vector[0]));
  }

  /** Most entries are zero, and arithmetic on fractions is dear. */
  private static Amount add(Amount one, Amount other) {
    if (one.signum() == 0) {
      return other;
    }
    return other.signum() == 0 ? one : one.plus(other);
  }

  private static Amount[] minus(Amount[] vector, Amount factor, Amount[] edge) {
    Amount[] result = vector.clone();
    for (int k = 0; k < result.length; k++) {
      if (edge[k].signum() != 0) {
        result[k] = result[k].minus(factor.times(edge[k]));
      }
    }
    return result;
  }

  Amount level() {
    return point[0];
  }

  List<Amount> values() {
    return List.of(point).subList(1, point.length);
  }

  /** Returns the rows with a positive dual, which are tight in every optimum, and their duals. */
  Map<SumLimit, Amount> duals() {
    Map<SumLimit, Amount> duals = new LinkedHashMap<>();
    for (int k = 0; k < edges.length; k++) {
      SumLimit row = defining[k];
      if (row != null && edges[k][0].signum() > 0) {
        duals.put(row, edges[k][0]);
      }
    }
    return duals;
  }
}
