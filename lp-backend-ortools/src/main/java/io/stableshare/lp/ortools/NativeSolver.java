package io.stableshare.lp.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.OptimizationProblemType;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.stableshare.api.lp.LpSolution;
import io.stableshare.api.lp.LpSolution.Status;
import io.stableshare.api.spi.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One native solver and its copy of a model, which it brings up to date before each solve. */
final class NativeSolver implements AutoCloseable {
  private static final long POLL_NANOS = 5_000_000;

  private final Model model;
  private final MPSolver solver;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private @Nullable Thread watcher;

  NativeSolver(Model model, OptimizationProblemType type) {
    this.model = model;
    solver = new MPSolver("", type);
  }

  /** Solves with settings in the syntax of the underlying solver. */
  LpSolution minimize(String settings, Request request) {
    catchUp();
    if (!solver.setSolverSpecificParametersAsString(settings)) {
      throw new IllegalStateException("OR-Tools refused the settings " + settings);
    }
    return switch (solveWatched(request)) {
      case OPTIMAL -> optimum();
      case INFEASIBLE -> LpSolution.unsolved(Status.INFEASIBLE);
      case UNBOUNDED -> LpSolution.unsolved(Status.UNBOUNDED);
      default -> LpSolution.unsolved(request.shouldStop() ? Status.TIMED_OUT : Status.FAILED);
    };
  }

  /** Makes later solves ask only whether the model is feasible. */
  void dropObjective() {
    catchUp();
    solver.objective().clear();
  }

  private void catchUp() {
    MPObjective objective = solver.objective();
    for (Model.Column column : model.columns.subList(variables.size(), model.columns.size())) {
      MPVariable variable =
          column.integer()
              ? solver.makeIntVar(Math.ceil(column.lower()), Math.floor(column.upper()), "")
              : solver.makeNumVar(column.lower(), column.upper(), "");
      objective.setCoefficient(variable, column.cost());
      variables.add(variable);
    }
    for (Model.Row row : model.rows.subList(constraints.size(), model.rows.size())) {
      MPConstraint constraint = solver.makeConstraint(row.lower(), row.upper());
      for (int i = 0; i < row.variables().length; i++) {
        constraint.setCoefficient(variables.get(row.variables()[i]), row.coefficients()[i]);
      }
      constraints.add(constraint);
    }
  }

  private MPSolver.ResultStatus solveWatched(Request request) {
    MPSolverParameters parameters = new MPSolverParameters();
    if (solver.isMip()) {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    }
    // The watcher would not see an interrupt of this thread through the request alone.
    Thread caller = Thread.currentThread();
    BooleanSupplier shouldStop = () -> caller.isInterrupted() || request.shouldStop();
    Thread thread = new Thread(() -> watch(shouldStop), "stableshare-ortools-watcher");
    thread.setDaemon(true);
    setWatcher(thread);
    thread.start();
    try {
      return solver.solve(parameters);
    } finally {
      setWatcher(null);
      LockSupport.unpark(thread);
      parameters.delete();
    }
  }

  /** Interrupts again and again, since a solve forgets interrupts that came before it began. */
  private void watch(BooleanSupplier shouldStop) {
    do {
      LockSupport.parkNanos(POLL_NANOS);
    } while (poll(shouldStop));
  }

  /** The lock keeps a late interrupt away from freed memory. */
  private synchronized boolean poll(BooleanSupplier shouldStop) {
    boolean current = Thread.currentThread().equals(watcher);
    if (current && shouldStop.getAsBoolean()) {
      solver.interruptSolve();
    }
    return current;
  }

  private synchronized void setWatcher(@Nullable Thread watcher) {
    this.watcher = watcher;
  }

  private LpSolution optimum() {
    double[] values = new double[variables.size()];
    double objective = 0;
    for (int j = 0; j < values.length; j++) {
      Model.Column column = model.columns.get(j);
      // OR-Tools rounds the values of integer variables.
      values[j] = variables.get(j).solutionValue();
      objective += column.cost() * values[j];
    }
    double[] duals =
        solver.isMip()
            ? new double[0]
            : constraints.stream().mapToDouble(MPConstraint::dualValue).toArray();
    return LpSolution.optimal(objective, values, duals);
  }

  @Override
  public void close() {
    solver.delete();
  }
}
