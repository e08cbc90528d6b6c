package io.stableshare.approx.steiner.search;

import io.stableshare.api.spi.Request;
import io.stableshare.approx.support.OrderedTasks;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The search on one independent part of a problem. It has a tree from the start. */
final class PartSearch {
  private final Minor part;
  private Tree best;
  private long bound;

  PartSearch(Minor part, Effort effort) {
    this.part = part;
    best = new LocalSearch(part.graph()).construct(part.graph().costs, effort);
    // Between two terminals, the construction is a shortest path.
    bound = part.graph().terminals.length == 2 && !part.graph().hasPrizes() ? best.cost : 0;
  }

  /**
   * Searches until the bound is met, or the time is up, or without a time limit the work is done.
   */
  void improve(
      long work, SplittableRandom random, Request request, ExplorerPortfolio.Progress progress) {
    if (request.shouldStop()) {
      best =
          new LocalSearch(part.graph())
              .improve(best, new Effort(random, request, 0).forFirstTree());
    } else if (bound < best.cost) {
      ExplorerPortfolio portfolio =
          new ExplorerPortfolio(part.graph(), best, work, random, request, progress);
      OrderedTasks.run(portfolio, request);
      best = portfolio.best();
      bound = portfolio.bound();
    }
  }

  int size() {
    return part.graph().edgeCount();
  }

  long cost() {
    return best.cost;
  }

  long bound() {
    return bound;
  }

  /** Returns the best tree, as edges of the whole problem. */
  IntStream edges() {
    return Arrays.stream(part.lift().apply(best.edges));
  }
}
