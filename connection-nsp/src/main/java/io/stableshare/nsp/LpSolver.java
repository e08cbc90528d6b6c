package io.stableshare.nsp;

import io.stableshare.api.InvalidInputException;
import io.stableshare.api.lp.LinearProgram;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.lp.LpSolution;
import io.stableshare.api.spi.Request;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves LP(P) as the paper writes it, through an {@link LpBackend}. Its matrix is totally
 * unimodular, so a vertex solution is whole units unless floating point has blurred it.
 */
final class LpSolver {
  /** Amounts are scaled down to this, well below where solvers lose their way. */
  private static final double LARGEST_COEFFICIENT = 1 << 20;

  private final ShareProgram program;
  private final double unit;
  private final int[] firstVariable;

  private LpSolver(ShareProgram program) {
    this.program = program;
    long dearest =
        Arrays.stream(program.usedEdges).mapToLong(program.profile::resourceCost).max().orElse(0);
    unit = Math.max(1, (double) Long.highestOneBit(dearest) / LARGEST_COEFFICIENT);
    firstVariable = new int[program.routes.size()];
  }

  /** Returns the solver's optimum, once the exact flow has confirmed or completed it. */
  static ShareValues solve(ShareProgram program, Request request) {
    ShareValues proposal = propose(program, request);
    ShareValues optimum = FlowSolver.improve(proposal);
    if (optimum.unpaid() < proposal.unpaid()) {
      request
          .listener()
          .note(
              "The LP solver fell short of the exact optimum, so a maximum flow completed its"
                  + " shares.");
    }
    return optimum;
  }

  /** Returns the solver's answer, rounded and cut back to what is exactly feasible. */
  static ShareValues propose(ShareProgram program, Request request) {
    LpBackend backend =
        request
            .lpBackend()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "\"n-sepa-lp\" needs an LP back end, and none is available. Add one, or use"
                            + " \"n-sepa\"."));
    LpSolver solver = new LpSolver(program);
    try (LinearProgram lp = backend.newProgram()) {
      solver.addPlayers(lp);
      solver.addEdges(lp);
      LpSolution solution = lp.minimize(request);
      return solution.status() == LpSolution.Status.OPTIMAL
          ? solver.round(solution)
          : ShareValues.empty(program);
    }
  }

  private void addPlayers(LinearProgram lp) {
    int count = 0;
    for (int player = 0; player < firstVariable.length; player++) {
      RouteRows route = program.routes.get(player);
      firstVariable[player] = count;
      for (long limit : route.limits) {
        count = lp.addVariable(0, limit / unit, -1) + 1;
      }
      for (Alternative row : route.alternatives) {
        addRow(
            lp,
            IntStream.range(firstVariable[player] + row.start(), firstVariable[player] + row.end()),
            row.capacity());
      }
    }
  }

  private void addEdges(LinearProgram lp) {
    for (int edge : program.usedEdges) {
      addRow(
          lp,
          program.uses(edge).stream().mapToInt(this::variable),
          program.profile.resourceCost(edge));
    }
  }

  private void addRow(LinearProgram lp, IntStream summands, long most) {
    int[] variables = summands.toArray();
    double[] ones = new double[variables.length];
    Arrays.fill(ones, 1);
    lp.addRow(Double.NEGATIVE_INFINITY, most / unit, variables, ones);
  }

  private int variable(ShareProgram.Use use) {
    return firstVariable[use.player()] + use.position();
  }

  private ShareValues round(LpSolution solution) {
    ShareValues values = ShareValues.empty(program);
    for (int edge : program.usedEdges) {
      long unpaid = program.profile.resourceCost(edge);
      for (ShareProgram.Use use : program.uses(edge)) {
        long proposed = Math.max(0, Math.round(solution.value(variable(use)) * unit));
        values.set(use, Math.min(proposed, Math.min(unpaid, values.willingness(use))));
        unpaid -= values.share(use);
      }
    }
    return values;
  }
}
