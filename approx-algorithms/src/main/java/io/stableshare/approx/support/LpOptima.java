package io.stableshare.approx.support;

import io.stableshare.api.InvalidInputException;
import io.stableshare.api.lp.LinearProgram;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.lp.LpSolution;
import io.stableshare.api.spi.Request;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Solves linear programs for algorithms whose guarantee rests on an optimal solution. */
public final class LpOptima {
  private LpOptima() {}

  /**
   * Returns the request's back end.
   *
   * @throws InvalidInputException if it has none
   */
  public static LpBackend requireBackend(Request request, String algorithm, String alternative) {
    return request
        .lpBackend()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "\"%s\" needs an LP back end, and none is available. Add one, or use \"%s\"."
                        .formatted(algorithm, alternative)));
  }

  /**
   * Returns an optimum of a feasible, bounded program, or nothing once {@link Request#shouldStop()}
   * holds. So a run that goes on without the optimum always counts as stopped early.
   *
   * @throws InvalidInputException if the solver gives up for any other reason
   */
  public static Optional<LpSolution> optimum(LinearProgram program, Request request) {
    LpSolution solution = program.minimize(request);
    if (solution.status() == LpSolution.Status.OPTIMAL) {
      return Optional.of(solution);
    }
    if (solution.status() == LpSolution.Status.TIMED_OUT) {
      // A solver keeps its own clock, and may give up just before the deadline.
      while (request.timeLeft().isPresent() && !request.shouldStop()) {
        LockSupport.parkNanos(1_000_000);
      }
    }
    if (request.shouldStop()) {
      return Optional.empty();
    }
    throw new InvalidInputException(
        "the LP back end ended as %s on a program that has an optimum. Use another back end."
            .formatted(solution.status()));
  }
}
