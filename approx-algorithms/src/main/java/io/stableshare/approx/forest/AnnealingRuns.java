package io.stableshare.approx.forest;

import io.stableshare.api.Game;
import io.stableshare.api.spi.Request;
import io.stableshare.approx.support.OrderedTasks;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Runs of simulated annealing, each from the best solution known when it is planned or from a new
 * one. Temperatures are drawn over a wide range, since no one of them suits all games.
 *
 * @param <S> an immutable copy of a solution
 */
final class AnnealingRuns<S> implements OrderedTasks.Search<AnnealingRuns.Found<S>> {
  private static final int RUNS = 8;
  private static final int RUNS_PER_RESTART = 3;
  private static final long MOST_WORK_PER_RUN = 25_000_000;

  /** With a time limit, runs grow longer up to this factor. */
  private static final int MOST_STRETCH = 6;

  /** The first temperature of a run lies between these fractions of the stake. */
  private static final double COLDEST = 0.02;

  private static final double HOTTEST = 0.3;

  private final Game game;
  private final BiFunction<S, SplittableRandom, Walk<S>> walks;
  private final long bound;
  private final Request request;
  private final SplittableRandom seeds;
  private final long workPerRun;
  private Found<S> best;
  private int planned;

  record Found<S>(S solution, long cost) {}

  AnnealingRuns(
      Game game,
      Found<S> start,
      BiFunction<S, SplittableRandom, Walk<S>> walks,
      long bound,
      Request request) {
    this.game = game;
    this.walks = walks;
    this.bound = bound;
    this.request = request;
    best = start;
    seeds = new SplittableRandom(request.seed());
    double size = (double) game.resources().size() * game.players().size();
    workPerRun = (long) Math.min(MOST_WORK_PER_RUN, 100 * size * Math.sqrt(size));
  }

  /** Returns the best solution found, which is no dearer than the start. */
  S run() {
    report();
    OrderedTasks.run(this, request);
    return best.solution();
  }

  @Override
  public Optional<Supplier<Found<S>>> plan() {
    if (best.cost() <= bound || (planned >= RUNS && request.timeLeft().isEmpty())) {
      return Optional.empty();
    }
    long work = workPerRun * Math.min(MOST_STRETCH, 1 + planned / RUNS);
    boolean restart = planned++ % RUNS_PER_RESTART == 0;
    Found<S> start = best;
    SplittableRandom random = seeds.split();
    return Optional.of(() -> request.shouldStop() ? start : anneal(start, restart, work, random));
  }

  private Found<S> anneal(Found<S> start, boolean restart, long work, SplittableRandom random) {
    Walk<S> walk = walks.apply(start.solution(), random);
    if (restart) {
      walk.restart();
    }
    double heat = walk.stake() * COLDEST * StrictMath.pow(HOTTEST / COLDEST, random.nextDouble());
    Found<S> found = walk.cost() < start.cost() ? new Found<>(walk.snapshot(), walk.cost()) : start;
    while (walk.work() < work && found.cost() > bound && !request.shouldStop()) {
      double temperature = heat * (1 - (double) walk.work() / (double) work);
      walk.step((long) (-temperature * StrictMath.log(1 - random.nextDouble())));
      if (walk.cost() < found.cost()) {
        found = new Found<>(walk.snapshot(), walk.cost());
      }
    }
    // An equally cheap end lets the next runs begin elsewhere on a plateau.
    return walk.cost() == found.cost() ? new Found<>(walk.snapshot(), walk.cost()) : found;
  }

  @Override
  public void absorb(Found<S> found) {
    if (found.cost() <= best.cost()) {
      best = found;
      report();
    }
  }

  private void report() {
    request.listener().progress(game.amount(best.cost()), game.amount(bound));
  }
}
