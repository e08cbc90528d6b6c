package io.stableshare.approx.steiner.components;

import io.stableshare.api.lp.LinearProgram;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.lp.LpSolution;
import io.stableshare.api.spi.Request;
import io.stableshare.approx.support.LpOptima;
import io.stableshare.graph.DisjointSets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The spanning hypertree relaxation: components make t - 1 joins among all t terminals, and at most
 * s - 1 among any s of them. Its solutions are those of the directed-component cut relaxation, with
 * the directions of each component added up. Rows for subsets are added as they are violated.
 */
final class ComponentLp {
  static final double TOLERANCE = 1e-7;

  /** The dearest component's cost is scaled to this. */
  private static final double SCALED_COST = 1e4;

  private final List<Component> columns;
  private final LinearProgram program;
  private final long terminals;
  private final Set<Long> stated = new HashSet<>();

  private ComponentLp(List<Component> columns, LinearProgram program) {
    this.columns = columns;
    this.program = program;
    terminals = columns.stream().mapToLong(Component::terminals).reduce(0, (a, b) -> a | b);
    double scale = SCALED_COST / columns.stream().mapToLong(Component::cost).reduce(1, Math::max);
    columns.forEach(
        column -> program.addVariable(0, Double.POSITIVE_INFINITY, scale * column.cost()));
    int joins = Long.bitCount(terminals) - 1;
    addRow(joins, joins, column -> column.size() - 1);
    for (int terminal : Component.members(terminals)) {
      limitJoins(terminals & ~(1L << terminal));
    }
  }

  /** Returns optimal values for components that connect their terminals, or nothing at a stop. */
  static Optional<double[]> solve(List<Component> columns, LpBackend backend, Request request) {
    try (LinearProgram program = backend.newProgram()) {
      return new ComponentLp(columns, program).solve(request);
    }
  }

  private Optional<double[]> solve(Request request) {
    while (true) {
      Optional<double[]> values = LpOptima.optimum(program, request).map(this::values);
      if (values.isEmpty() || !addViolatedRows(values.get())) {
        return values;
      }
    }
  }

  private double[] values(LpSolution solution) {
    return IntStream.range(0, columns.size())
        .mapToDouble(solution::value)
        .map(value -> value < TOLERANCE ? 0 : value)
        .toArray();
  }

  private boolean addViolatedRows(double[] values) {
    CrowdedSets crowded = new CrowdedSets(columns, values);
    int[] support = IntStream.range(0, values.length).filter(k -> values[k] > 0).toArray();
    boolean grown = false;
    for (int terminal : Component.members(terminals)) {
      for (long set : connectedParts(crowded.startingAt(terminal), support)) {
        double joins =
            Arrays.stream(support)
                .mapToDouble(k -> values[k] * columns.get(k).joinsWithin(set))
                .sum();
        grown |= joins > Long.bitCount(set) - 1 + TOLERANCE && limitJoins(set);
      }
    }
    return grown;
  }

  /** The parts of a set have sparser rows than the whole, and together they imply its row. */
  private long[] connectedParts(long set, int[] support) {
    DisjointSets joined = new DisjointSets(Long.SIZE);
    for (int column : support) {
      int[] members = Component.members(columns.get(column).terminals() & set);
      Arrays.stream(members).forEach(member -> joined.union(members[0], member));
    }
    long[] parts = new long[Long.SIZE];
    for (int terminal : Component.members(set)) {
      parts[joined.find(terminal)] |= 1L << terminal;
    }
    return Arrays.stream(parts).filter(part -> part != 0).toArray();
  }

  /**
   * Adds a set's row, and returns whether it is new. The joins add up to a constant, so a large set
   * gets the sparser row that asks for enough joins outside it.
   */
  private boolean limitJoins(long set) {
    if (!stated.add(set)) {
      return false;
    }
    int outside = Long.bitCount(terminals & ~set);
    if (Long.bitCount(set) <= outside) {
      addRow(Double.NEGATIVE_INFINITY, Long.bitCount(set) - 1, column -> column.joinsWithin(set));
    } else {
      addRow(
          outside, Double.POSITIVE_INFINITY, column -> column.size() - 1 - column.joinsWithin(set));
    }
    return true;
  }

  private void addRow(double lower, double upper, ToIntFunction<Component> joins) {
    int[] all = columns.stream().mapToInt(joins).toArray();
    int[] variables = IntStream.range(0, all.length).filter(k -> all[k] > 0).toArray();
    if (variables.length > 0) {
      program.addRow(
          lower, upper, variables, Arrays.stream(variables).mapToDouble(k -> all[k]).toArray());
    }
  }
}
