package io.stableshare.approx.steiner.search;

import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.Request;
import io.stableshare.graph.SingleSource;
import io.stableshare.graph.SteinerTree;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The whole search on one game: reduce, split, construct, then improve and bound in parallel. */
public final class TreeSearch {
  private static final long BOUND_WORK = 200_000_000;

  /**
   * Without a time limit: about a second of one core, which on a large graph the opening uses up.
   */
  private static final long WORK_PER_PART = 60_000_000;

  private static final long WORK_IN_ALL = 10 * WORK_PER_PART;

  /** A small part ends in a proof long before this, but its due alone might not even start it. */
  private static final double LEAST_PART_OF_TIME = 0.1;

  private TreeSearch() {}

  /** Returns the best tree found in an undirected game without groups, with a lower bound. */
  public static Approximation solve(SingleSource source, Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    Effort effort = new Effort(random, request, Long.MAX_VALUE).forFirstTree();
    Minor minor = Preprocessing.apply(Minor.whole(SteinerGraph.of(source)), effort);
    if (minor.graph().wantedCount() < 2) {
      return Approximation.of(profile(source, minor, new int[0]), minor.fixedCost());
    }
    List<PartSearch> parts =
        IndependentParts.of(minor.graph()).stream()
            .map(part -> new PartSearch(part, effort))
            .toList();
    Game game = source.game();
    long bound =
        improveInTurn(
            parts,
            random,
            request,
            (cost, atLeast) ->
                request
                    .listener()
                    .progress(
                        game.amount(minor.fixedCost() + cost),
                        game.amount(minor.fixedCost() + atLeast)));
    return Approximation.of(
        profile(source, minor, parts.stream().flatMapToInt(PartSearch::edges).toArray()),
        minor.fixedCost() + bound);
  }

  /**
   * Gives each part time and work by its size, and returns the sum of their bounds. Time that one
   * leaves goes to the next.
   */
  private static long improveInTurn(
      List<PartSearch> parts,
      SplittableRandom random,
      Request request,
      ExplorerPortfolio.Progress progress) {
    long cost = parts.stream().mapToLong(PartSearch::cost).sum();
    long bound = 0;
    long size = parts.stream().mapToLong(PartSearch::size).sum();
    long sizeLeft = size;
    for (PartSearch part : parts) {
      long costElsewhere = cost - part.cost();
      long boundElsewhere = bound;
      part.improve(
          Math.min(WORK_PER_PART, WORK_IN_ALL * part.size() / size),
          random,
          withPartOfTime(request, (double) part.size() / sizeLeft),
          (here, atLeast) -> progress.accept(costElsewhere + here, boundElsewhere + atLeast));
      cost = costElsewhere + part.cost();
      bound += part.bound();
      sizeLeft -= part.size();
    }
    return bound;
  }

  private static Request withPartOfTime(Request request, double part) {
    return request
        .timeLeft()
        .filter(left -> part < 1)
        .map(
            left ->
                request.withTimeLimit(
                    Duration.ofNanos(
                        (long) (Math.max(part, LEAST_PART_OF_TIME) * (double) left.toNanos()))))
        .orElse(request);
  }

  /** Returns the bound of one dual ascent on the reduced graph. */
  public static long lowerBound(SingleSource source, Request request) {
    Effort effort = new Effort(new SplittableRandom(request.seed()), request, BOUND_WORK);
    Minor minor = Preprocessing.apply(Minor.whole(SteinerGraph.of(source)), effort);
    if (minor.graph().wantedCount() < 2) {
      return minor.fixedCost();
    }
    ReducedCosts relaxation = new ReducedCosts(minor.graph(), effort);
    relaxation.ascend(effort, effort::isUsedUp);
    return minor.fixedCost() + relaxation.bound();
  }

  private static Profile profile(SingleSource source, Minor minor, int[] edges) {
    int[] lifted = minor.lift().apply(edges);
    return source.game().hasOptOuts()
        ? Profile.ofForest(source.game(), lifted)
        : SteinerTree.within(source, Arrays.stream(lifted)).profile();
  }
}
