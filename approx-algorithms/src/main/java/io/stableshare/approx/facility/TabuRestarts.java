package io.stableshare.approx.facility;

import io.stableshare.api.Profile;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.Request;
import io.stableshare.approx.support.OrderedTasks;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * The state of one {@link FacilitySearch}. It hands out tasks of about equal work: tabu searches
 * and, one at a time until it converges, stretches of the Lagrangian bound.
 */
final class TabuRestarts implements OrderedTasks.Search<Runnable> {
  private static final int MOST_TASKS = 64;
  private static final int FEWEST_TASKS = 12;

  /** Beyond so many options the construction is slow already, and fewer tasks follow it. */
  private static final long MANY_OPTIONS = 1_000_000;

  private static final long MOST_WORK_PER_TASK = 20_000_000;
  private static final long LEAST_WORK_PER_TASK = 2_000;

  private final Shortlists lists;
  private final Catchments catchments;
  private final Request request;
  private final SplittableRandom random;
  private final long workPerTask;
  private final long tasksWithoutTimeLimit;

  /** Belongs to its task while {@link #bounding} is set. */
  private final LagrangianBound lagrangian;

  private boolean bounding;
  private double[] openness;
  private Profile best;
  private long bound;
  private long planned;

  TabuRestarts(Shortlists lists, Profile start, Request request) {
    this.lists = lists;
    this.request = request;
    best = start;
    random = new SplittableRandom(request.seed());
    lagrangian = new LagrangianBound(lists, request);
    bound = lagrangian.inUnits();
    openness = lagrangian.openness();
    catchments = new Catchments(lists);
    long size = Math.min(MOST_WORK_PER_TASK, lists.optionCount()) * lists.openCosts.length;
    workPerTask = Math.min(MOST_WORK_PER_TASK, LEAST_WORK_PER_TASK + 100 * size);
    long options = Arrays.stream(lists.problem.options).mapToLong(row -> row.length).sum();
    tasksWithoutTimeLimit =
        Math.max(FEWEST_TASKS, MOST_TASKS * MANY_OPTIONS / Math.max(MANY_OPTIONS, options));
  }

  Approximation run() {
    report();
    OrderedTasks.run(this, request);
    return Approximation.of(best, bound);
  }

  @Override
  public Optional<Supplier<Runnable>> plan() {
    if (bound >= best.cost()
        || (planned >= tasksWithoutTimeLimit && request.timeLeft().isEmpty())) {
      return Optional.empty();
    }
    planned++;
    return Optional.of(bounding || lagrangian.hasConverged() ? searchTask() : boundTask());
  }

  /** A task's result is the update that it wants made to this state. */
  @Override
  public void absorb(Runnable update) {
    update.run();
  }

  private Supplier<Runnable> boundTask() {
    bounding = true;
    long known = best.cost();
    return () -> {
      lagrangian.improve(known, 2 * workPerTask, request);
      return this::takeBound;
    };
  }

  private void takeBound() {
    bounding = false;
    bound = lagrangian.inUnits();
    openness = lagrangian.openness();
    report();
  }

  private Supplier<Runnable> searchTask() {
    boolean[] start = nextStart();
    SplittableRandom own = random.split();
    return () -> {
      if (request.shouldStop()) {
        return () -> {};
      }
      boolean[] open =
          new TabuSearch(new OpenFacilities(catchments, start), own, workPerTask, request).run();
      Profile found = lists.problem.profile(lists.assign(open));
      return () -> offer(found);
    };
  }

  /** Goes on from the best profile, or from the relaxation rounded at a half or at random. */
  private boolean[] nextStart() {
    boolean[] open = new boolean[openness.length];
    boolean relaxed = Arrays.stream(openness).anyMatch(part -> part > 0);
    int kind = relaxed ? random.nextInt(4) : 0;
    if (kind == 0) {
      for (int client = 0; client < lists.delays.length; client++) {
        for (int facility : best.strategy(client)) {
          open[facility] = true;
        }
      }
    } else {
      for (int facility = 0; facility < open.length; facility++) {
        open[facility] = openness[facility] > (kind == 1 ? 0.5 : random.nextDouble());
      }
    }
    return open;
  }

  private void offer(Profile found) {
    if (found.cost() < best.cost()) {
      best = found;
      report();
    }
  }

  private void report() {
    request.listener().progress(best.game().amount(best.cost()), best.game().amount(bound));
  }
}
