package io.stableshare.approx.exact;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.lp.LpSolution;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.Request;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Decides one offer after another, always in the subproblem with the least bound. */
final class OfferBranching {
  /** Each subproblem takes memory, however long the time limit is. */
  private static final int MOST_OPEN = 100_000;

  /** Steers the search only; no verdict depends on it. */
  private static final double NEGLIGIBLE = 1e-6;

  private final Game game;
  private final LagrangianRelaxation relaxation;
  private final List<Offer> offers;
  private final Request request;

  /** The strategies that linear programs have needed so far. */
  private final Set<Choice> choices = new LinkedHashSet<>();

  private Profile best;
  private long bestCost;
  private long bound;
  private long workLeft;

  private record Choice(int player, List<Integer> strategy) {}

  /** A subproblem's bound, and the offer to decide next. */
  private record Finding(long bound, int offer) {}

  /** Starts from a profile of positive cost. */
  OfferBranching(Approximation start, Request request) {
    this.request = request;
    best = start.profile();
    bestCost = best.cost();
    bound = start.lowerBound().orElse(0);
    game = best.game();
    relaxation = new LagrangianRelaxation(game, bestCost);
    offers = relaxation.offers;
  }

  boolean isSolved() {
    return bound == bestCost;
  }

  Approximation result() {
    return Approximation.of(best, bound);
  }

  /** Searches with every charge split evenly, for about this many pricings. */
  void enumerate(long work) {
    search(work, this::splitEvenly);
  }

  /** Searches with the splits that a solver proposes, handing it about this many rows in all. */
  void searchWith(LpBackend backend, long work) {
    search(work, node -> splitByProgram(node, backend));
  }

  private void search(long work, Function<Subproblem, Optional<Finding>> examine) {
    workLeft = work;
    Queue<Subproblem> open = new PriorityQueue<>(Comparator.comparingLong(Subproblem::bound));
    open.add(Subproblem.whole(offers, 0));
    while (!isSolved() && mayContinue() && open.size() < MOST_OPEN) {
      Subproblem node = open.remove();
      examine
          .apply(node)
          .filter(found -> found.bound < bestCost)
          .ifPresent(
              found ->
                  open.addAll(
                      node.split(found.offer, offers, Math.max(node.bound(), found.bound))));
      bound =
          Math.max(bound, open.isEmpty() ? bestCost : Math.min(bestCost, open.element().bound()));
      request.listener().progress(game.amount(bestCost), game.amount(bound));
    }
  }

  private boolean mayContinue() {
    return workLeft > 0 && !request.shouldStop();
  }

  private Optional<Finding> splitEvenly(Subproblem node) {
    workLeft -= (long) offers.size() * game.players().size();
    return respond(node, this::evenFraction).map(OfferBranching::mostUnpaid);
  }

  private double evenFraction(int offer, int player) {
    return 1.0 / offers.get(offer).admitted().cardinality();
  }

  private Optional<Finding> splitByProgram(Subproblem node, LpBackend backend) {
    Optional<LagrangianRelaxation.Response> response = respond(node, this::evenFraction);
    if (response.isEmpty()) {
      return Optional.empty();
    }
    Finding finding = mostUnpaid(response.get());
    try (SplitProgram program = new SplitProgram(relaxation, bestCost, backend)) {
      program.state(node);
      choices.forEach(choice -> program.addStrategy(choice.player, choice.strategy));
      addChoices(response.get(), program);
      do {
        workLeft -= program.size();
        Optional<LpSolution> solution = program.solve(request);
        if (solution.isEmpty()) {
          break;
        }
        IntToDoubleFunction bought =
            offer -> node.undecided().get(offer) ? program.bought(solution.get(), offer) : 0;
        consider(relaxation.round(k -> node.taken().get(k) || bought.applyAsDouble(k) >= 0.5));
        response = respond(node, program.split(solution.get()));
        if (response.isEmpty()) {
          return Optional.empty();
        }
        finding =
            new Finding(
                Math.max(finding.bound, response.get().bound()),
                mostFractional(bought).orElse(mostUnpaid(response.get()).offer));
      } while (addChoices(response.get(), program) && mayContinue());
    }
    return Optional.of(finding);
  }

  /** Returns whether the program lacked one of the strategies. It lacks no path of a network. */
  private boolean addChoices(LagrangianRelaxation.Response response, SplitProgram program) {
    if (game instanceof ConnectionGame) {
      return false;
    }
    int known = choices.size();
    for (int player = 0; player < game.players().size(); player++) {
      List<Integer> strategy =
          Arrays.stream(response.strategies().get(player)).sorted().boxed().toList();
      if (choices.add(new Choice(player, strategy))) {
        program.addStrategy(player, strategy);
      }
    }
    return choices.size() > known;
  }

  /**
   * Returns nothing if the subproblem holds no cheaper profile. Otherwise the players use an
   * undecided offer, because if they did not, their profile would cost no more than its bound.
   */
  private Optional<LagrangianRelaxation.Response> respond(
      Subproblem node, LagrangianRelaxation.Split split) {
    Optional<LagrangianRelaxation.Response> response =
        relaxation.respond(node, split).filter(found -> found.bound() < bestCost);
    response.ifPresent(
        found -> consider(Profile.of(game, found.strategies().toArray(int[][]::new))));
    return response.filter(found -> found.bound() < bestCost);
  }

  private void consider(Profile profile) {
    long cost = profile.cost();
    if (cost < bestCost) {
      best = profile;
      bestCost = cost;
    }
  }

  private static Finding mostUnpaid(LagrangianRelaxation.Response response) {
    return new Finding(
        response.bound(),
        Collections.max(response.unpaid().entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  private Optional<Integer> mostFractional(IntToDoubleFunction bought) {
    IntToDoubleFunction doubt = k -> 0.5 - Math.abs(0.5 - bought.applyAsDouble(k));
    return IntStream.range(0, offers.size())
        .filter(k -> doubt.applyAsDouble(k) > NEGLIGIBLE)
        .boxed()
        .max(
            Comparator.comparingDouble(
                k -> doubt.applyAsDouble(k) * (double) offers.get(k).charge()));
  }
}
