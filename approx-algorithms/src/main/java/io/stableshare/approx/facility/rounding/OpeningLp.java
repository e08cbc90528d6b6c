package io.stableshare.approx.facility.rounding;

import io.stableshare.api.lp.LinearProgram;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.lp.LpSolution;
import io.stableshare.api.spi.Request;
import io.stableshare.approx.facility.problem.FacilityLocation;
import io.stableshare.approx.support.LpOptima;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The linear relaxation of facility location, without a variable for each option.
 *
 * <p>Given the openings, a client fills one unit from her nearest facilities. Her delay is then the
 * largest of one linear function per option: that option's delay, less what the nearer openings
 * save. Only the functions that turn out to bind become rows.
 */
final class OpeningLp {
  /** A known profile's cost is scaled to this. No coefficient is larger. */
  private static final double SCALED_COST = 1e4;

  private static final double TOLERANCE = 1e-9;

  private final FacilityLocation problem;
  private final LinearProgram program;
  private final double scale;

  /** How many of each client's nearest options an optimum may use. */
  private final int[] useful;

  /** The options of each client that have a row. */
  private final BitSet[] stated;

  private OpeningLp(FacilityLocation problem, long knownCost, LinearProgram program) {
    this.problem = problem;
    this.program = program;
    scale = SCALED_COST / knownCost;
    useful = IntStream.range(0, problem.clientCount()).map(this::countUseful).toArray();
    stated = new BitSet[useful.length];
    Arrays.setAll(stated, client -> new BitSet());
    for (long cost : problem.openCosts) {
      program.addVariable(0, cost <= knownCost ? 1 : 0, scale * Math.min(cost, knownCost));
    }
    for (long[] delays : problem.delays) {
      program.addVariable(delays.length == 0 ? 0 : scale * delays[0], Double.POSITIVE_INFINITY, 1);
    }
  }

  /**
   * Returns how far an optimum opens each facility, or nothing if told to stop.
   *
   * @param knownCost the positive cost of some profile; dearer facilities stay closed
   */
  static Optional<double[]> solve(
      FacilityLocation problem, long knownCost, LpBackend backend, Request request) {
    try (LinearProgram program = backend.newProgram()) {
      return new OpeningLp(problem, knownCost, program).solve(request);
    }
  }

  private Optional<double[]> solve(Request request) {
    int[] clients = IntStream.range(0, useful.length).filter(c -> useful[c] > 0).toArray();
    Arrays.stream(clients).forEach(this::requireOneUnit);
    while (true) {
      Optional<LpSolution> solution = LpOptima.optimum(program, request);
      if (solution.isEmpty()) {
        return Optional.empty();
      }
      boolean grown = false;
      for (int client : clients) {
        grown |= addRowIfViolated(client, solution.get());
      }
      if (!grown) {
        return Optional.of(
            IntStream.range(0, problem.facilityCount())
                .mapToDouble(solution.get()::value)
                .map(opening -> opening < TOLERANCE ? 0 : opening)
                .toArray());
      }
    }
  }

  /** No client travels further than it costs to open a facility for her alone and go there. */
  private int countUseful(int client) {
    long[] delays = problem.delays[client];
    long alone = Long.MAX_VALUE;
    int count = 0;
    for (; count < delays.length && delays[count] <= alone; count++) {
      alone = Math.min(alone, delays[count] + problem.openCosts[problem.options[client][count]]);
    }
    return count;
  }

  private void requireOneUnit(int client) {
    double[] ones = new double[useful[client]];
    Arrays.fill(ones, 1);
    program.addRow(
        1, Double.POSITIVE_INFINITY, Arrays.copyOf(problem.options[client], ones.length), ones);
  }

  private boolean addRowIfViolated(int client, LpSolution solution) {
    int last = lastOptionUsed(client, solution);
    long[] delays = problem.delays[client];
    int[] variables = Arrays.copyOf(problem.options[client], last + 1);
    double[] coefficients = new double[last + 1];
    Arrays.setAll(coefficients, k -> scale * (delays[last] - delays[k]));
    variables[last] = problem.facilityCount() + client;
    coefficients[last] = 1;
    double covered =
        IntStream.rangeClosed(0, last)
            .mapToDouble(k -> coefficients[k] * solution.value(variables[k]))
            .sum();
    double needed = scale * delays[last];
    if (stated[client].get(last) || covered >= needed - TOLERANCE) {
      return false;
    }
    stated[client].set(last);
    program.addRow(needed, Double.POSITIVE_INFINITY, variables, coefficients);
    return true;
  }

  private int lastOptionUsed(int client, LpSolution solution) {
    double filled = 0;
    for (int k = 0; k < useful[client]; k++) {
      filled += solution.value(problem.options[client][k]);
      if (filled >= 1 - TOLERANCE) {
        return k;
      }
    }
    return useful[client] - 1;
  }
}
