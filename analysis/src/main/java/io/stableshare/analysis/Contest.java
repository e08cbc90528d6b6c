package io.stableshare.analysis;

import io.stableshare.analysis.Comparison.Ending;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.PlainForm;
import io.stableshare.api.Profile;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.StrategySpace;
import io.stableshare.api.Verifier;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Outcome;
import io.stableshare.api.spi.Plugin;
import io.stableshare.api.spi.Reduction;
import io.stableshare.api.spi.Request;
import io.stableshare.engine.Engine;
import io.stableshare.engine.PluginException;
import io.stableshare.engine.Solution;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs algorithms and baselines on one game, one at a time so that their times compare. */
final class Contest {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final String PRIM_SHARING = "prim-sharing";

  private final Engine engine;
  private final Game game;
  private final Request given;
  private final Optional<Duration> limit;
  private final List<Turn> turns = new ArrayList<>();
  private final Map<String, Solution> solutions = new HashMap<>();

  private record Turn(String method, boolean isBaseline, Finding finding, Duration time) {}

  Contest(Engine engine, Game game, Request request) {
    this.engine = engine;
    this.game = game;
    given = request.started();
    limit = given.timeLeft();
  }

  /** Runs the named algorithms, or if none is named all that serve the game, and the baselines. */
  Comparison run(Collection<String> named) {
    for (String id : named.isEmpty() ? servingAlgorithms() : named) {
      enter(id, false, request -> solve(id, request));
    }
    if (game instanceof ConnectionGame) {
      enter(PRIM_SHARING, true, request -> inPlainForm(plain -> primSharing(plain, request)));
    } else {
      enter("cheapest-first", true, request -> inPlainForm(plain -> cheapestFirst(plain, request)));
    }
    enter(
        "equal-split",
        true,
        request ->
            inPlainForm(
                plain ->
                    EqualSplitPlay.play(plain, engine.strategies(plain), request::shouldStop)));
    List<Comparison.Entry> entries = turns.stream().map(this::judged).toList();
    return new Comparison(
        game,
        entries,
        entries.stream()
            .filter(entry -> !entry.isBaseline() && entry.ending() != Ending.FAILED)
            .flatMap(entry -> Stream.ofNullable(solutions.get(entry.method())))
            .flatMap(solution -> solution.lowerBound().stream())
            .max(Comparator.naturalOrder()));
  }

  /** Holds a method's bound and ratio against the cheapest profile that any method found. */
  private Comparison.Entry judged(Turn turn) {
    Finding finding = turn.finding;
    Solution solution = turn.isBaseline ? null : solutions.get(turn.method);
    if (solution != null) {
      try {
        solution.requireConsistentWith(cheapestFound().orElseThrow());
      } catch (PluginException refuted) {
        finding = finding.endingAs(Ending.FAILED, refuted);
      }
    }
    return new Comparison.Entry(
        turn.method,
        turn.isBaseline,
        finding.ending(),
        finding.cost(),
        finding.rounds(),
        finding.cause(),
        turn.time);
  }

  private Optional<Profile> cheapestFound() {
    return turns.stream()
        .flatMap(turn -> turn.finding.profile().stream())
        .min(Comparator.comparingLong(Profile::cost));
  }

  private List<String> servingAlgorithms() {
    return engine.plugins().all(ApproximationAlgorithm.class).stream()
        .filter(this::mayServe)
        .map(Plugin::id)
        .toList();
  }

  private boolean mayServe(ApproximationAlgorithm algorithm) {
    try {
      return PlainForm.whyNotServed(algorithm, game).isEmpty();
    } catch (RuntimeException | LinkageError e) {
      // The engine asks again in the algorithm's turn, and reports the fault under its name.
      return true;
    }
  }

  private void enter(String method, boolean baseline, Function<Request, Finding> work) {
    long start = System.nanoTime();
    Finding finding = given.isCancelled() ? Finding.none(Ending.NOT_RUN) : attempt(work);
    turns.add(new Turn(method, baseline, finding, Duration.ofNanos(System.nanoTime() - start)));
  }

  private Finding attempt(Function<Request, Finding> work) {
    try {
      return work.apply(newRequest());
    } catch (InvalidInputException e) {
      return new Finding(Ending.REFUSED, Optional.empty(), 0, Optional.of(e));
    } catch (RuntimeException | Error e) {
      return new Finding(Ending.FAILED, Optional.empty(), 0, Optional.of(e));
    }
  }

  /** Patience is no deadline, because a search that knows its deadline works until then. */
  private Request newRequest() {
    return limit
        .map(time -> given.withTimeLimitPerRun(time).started())
        .orElseGet(() -> given.withCancellation(given.withTimeLimit(PATIENCE)::shouldStop));
  }

  private Finding solve(String algorithm, Request request) {
    Solution solution = engine.withAlgorithm(algorithm).solve(game, request);
    solutions.put(algorithm, solution);
    return Finding.of(solution.profile())
        .endingAs(request.shouldStop() ? Ending.STOPPED : Ending.FINISHED, null);
  }

  /** The baselines know nothing of opt-outs. */
  private Finding inPlainForm(Function<Game, Finding> baseline) {
    PlainForm form = PlainForm.of(game);
    Finding found = baseline.apply(form.game());
    return new Finding(
        found.ending(), found.profile().map(form::toOriginal), found.rounds(), found.cause());
  }

  /** Calls the reduction itself, so that no search for a lower bound uses up its time. */
  private Finding primSharing(Game plain, Request request) {
    Optional<Reduction> reduction =
        engine.plugins().all(Reduction.class).stream()
            .filter(plugin -> plugin.id().equals(PRIM_SHARING))
            .findFirst();
    if (reduction.isEmpty()) {
      return Finding.none(Ending.NOT_INSTALLED);
    }
    Outcome outcome =
        reduction
            .get()
            .reduce(
                cheapestFound().map(PlainForm.of(game)::toPlain).orElseGet(() -> anyProfile(plain)),
                request.withSharePolicy(SharePolicy.SPARSE));
    // Once stopped it admits players in the game's order, which is another protocol.
    return request.shouldStop()
        ? Finding.none(Ending.STOPPED)
        : Finding.of(verifier(plain).certify(outcome.profile(), outcome.shares()).profile());
  }

  private Verifier verifier(Game judged) {
    return engine.verifier(judged).withThreads(given.threads());
  }

  private Profile anyProfile(Game plain) {
    StrategySpace space = engine.strategies(plain);
    return Profile.of(
        plain,
        IntStream.range(0, game.players().size())
            .mapToObj(
                player -> space.cheapestBelow(player, resource -> 1, Long.MAX_VALUE).orElseThrow())
            .toArray(int[][]::new));
  }

  private Finding cheapestFirst(Game plain, Request request) {
    return CheapestFirst.play(plain, engine.strategies(plain), verifier(plain), request::shouldStop)
        .map(equilibrium -> Finding.of(equilibrium.profile()))
        .orElse(Finding.none(Ending.STOPPED));
  }
}
