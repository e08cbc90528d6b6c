package io.stableshare.approx.directed;

import io.stableshare.api.Game;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.Request;
import io.stableshare.approx.support.OrderedTasks;
import io.stableshare.graph.SingleSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Plans attempts, and keeps the best bound and the cheapest distinct trees. */
final class Multistart implements OrderedTasks.Search<ArborescenceAttempt.Result> {
  private static final long MOST_WORK = 60_000_000;
  private static final int MOST_ATTEMPTS_PER_TERMINAL = 16;
  private static final long USUAL_WORK_PER_ARC = 100;
  private static final int ELITE_SIZE = 12;

  private final Game game;
  private final Digraph graph;
  private final Request request;
  private final SplittableRandom random;
  private final long mostAttempts;

  /** The cheapest comes first. */
  private final List<Arborescence> elite = new ArrayList<>();

  private long bound;
  private long work;
  private long attempts;

  private Multistart(SingleSource source, Request request) {
    this.request = request;
    game = source.game();
    graph = new Digraph(source);
    random = new SplittableRandom(request.seed());
    // Work is counted only once an attempt ends, which is too late to hold back a huge game.
    long affordable = Math.max(2, MOST_WORK / USUAL_WORK_PER_ARC / graph.arcCount());
    mostAttempts =
        Math.min(affordable, (long) MOST_ATTEMPTS_PER_TERMINAL * graph.terminals().length);
  }

  static Approximation run(SingleSource source, Request request) {
    Multistart search = new Multistart(source, request);
    OrderedTasks.run(search, request);
    if (search.elite.isEmpty()) {
      search.absorb(search.newAttempt().plain());
    }
    return Approximation.of(search.graph.profile(search.elite.get(0)), search.bound);
  }

  @Override
  public Optional<Supplier<ArborescenceAttempt.Result>> plan() {
    if (isOver()) {
      return Optional.empty();
    }
    ArborescenceAttempt attempt = newAttempt();
    long turn = attempts++;
    if (turn == 0) {
      return Optional.of(attempt::plain);
    }
    if (turn % 2 == 0 && elite.size() < 2) {
      return Optional.of(attempt::guidedAndPerturbed);
    }
    if (turn % 2 == 0) {
      int first = random.nextInt(elite.size());
      Arborescence one = elite.get(first);
      Arborescence other = elite.get((first + random.nextInt(1, elite.size())) % elite.size());
      return Optional.of(() -> attempt.recombining(one, other));
    }
    if (turn % 4 == 1) {
      return Optional.of(attempt::guided);
    }
    return Optional.of(turn % 8 == 3 ? attempt::guidedAndPerturbed : attempt::perturbed);
  }

  private boolean isOver() {
    if (!elite.isEmpty() && elite.get(0).cost() == bound) {
      return true;
    }
    return request.timeLeft().isEmpty() && (work > MOST_WORK || attempts >= mostAttempts);
  }

  private ArborescenceAttempt newAttempt() {
    return new ArborescenceAttempt(graph, random.nextLong(), request);
  }

  @Override
  public void absorb(ArborescenceAttempt.Result result) {
    work += result.work();
    bound = Math.max(bound, result.bound());
    result.tree().filter(tree -> !elite.contains(tree)).ifPresent(this::admitAndCross);
    request.listener().progress(game.amount(elite.get(0).cost()), game.amount(bound));
  }

  /** Lets the best tree take what is better in each other one, once a newcomer has arrived. */
  private void admitAndCross(Arborescence tree) {
    admit(tree);
    Arborescence best = elite.get(0);
    for (Arborescence other : tree.equals(best) ? elite.subList(1, elite.size()) : List.of(tree)) {
      best = Crossover.of(graph, best, other);
      work += graph.arcCount();
    }
    if (best.cost() < elite.get(0).cost()) {
      admit(best);
    }
  }

  /** A newcomer goes before its equals, so that the elite keeps moving on a plateau. */
  private void admit(Arborescence tree) {
    elite.add(0, tree);
    elite.sort(Comparator.comparingLong(Arborescence::cost));
    if (elite.size() > ELITE_SIZE) {
      elite.remove(ELITE_SIZE);
    }
  }
}
