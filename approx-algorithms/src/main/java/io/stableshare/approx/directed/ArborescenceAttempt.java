package io.stableshare.approx.directed;

import io.stableshare.api.spi.Request;
import io.stableshare.approx.support.DualAscent;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One construction and its local search. It shares nothing mutable, so any thread may run it. */
final class ArborescenceAttempt {
  /** A descent may take this many steps if the run has no time limit. */
  private static final long DESCENT_WORK = 15_000_000;

  /** An ascent may take more: its steps are quicker, and groups do not merge as they grow. */
  private static final long ASCENT_WORK = 60_000_000;

  private final Digraph graph;
  private final SplittableRandom random;
  private final Request request;
  private final long descentWork;
  private final long ascentWork;
  private long bound;
  private long work;

  /** A tree unless the attempt was stopped, a lower bound that may be zero, and the steps taken. */
  record Result(Optional<Arborescence> tree, long bound, long work) {}

  ArborescenceAttempt(Digraph graph, long seed, Request request) {
    this.graph = graph;
    this.request = request;
    random = new SplittableRandom(seed);
    descentWork = request.timeLeft().isPresent() ? Long.MAX_VALUE : DESCENT_WORK;
    ascentWork = request.timeLeft().isPresent() ? Long.MAX_VALUE : ASCENT_WORK;
  }

  /** Builds on the true costs, and finishes the construction even when told to stop. */
  Result plain() {
    return result(construct(graph.costs(), () -> false));
  }

  Result perturbed() {
    return build(perturbedCosts());
  }

  /** Proves a bound, and builds on the arcs that it pays for in full. */
  Result guided() {
    long[] costs = graph.costs();
    DualAscent ascent = ascend(costs);
    bound = ascent.bound();
    return buildAlong(costs, ascent);
  }

  /** Builds on the arcs that an ascent on other costs pays for, which proves nothing. */
  Result guidedAndPerturbed() {
    long[] costs = perturbedCosts(random.nextDouble(0.1, 0.4));
    return buildAlong(costs, ascend(costs));
  }

  /** Builds on costs that favour the arcs of two trees, and most those that they share. */
  Result recombining(Arborescence first, Arborescence second) {
    long[] costs = perturbedCosts();
    for (Arborescence parent : List.of(first, second)) {
      parent.arcs().stream().forEach(arc -> costs[arc] /= 4);
    }
    return build(costs);
  }

  long bound() {
    return ascend(graph.costs()).bound();
  }

  private DualAscent ascend(long[] costs) {
    DualAscent ascent = new DualAscent(graph.up, arc -> costs[arc], graph.root);
    ascent.run(
        shuffled(graph.terminals()), () -> ascent.work() > ascentWork || request.shouldStop());
    work += ascent.work();
    return ascent;
  }

  /** Neither way to build on an ascent is always the better, so it improves the cheaper tree. */
  private Result buildAlong(long[] costs, DualAscent ascent) {
    AscentReplay replay = new AscentReplay(graph, ascent);
    Optional<DraftArborescence> replayed = replay.build(request::shouldStop);
    work += replay.work();
    Optional<DraftArborescence> grown =
        construct(favouringTight(costs, ascent), request::shouldStop);
    return result(
        Stream.concat(grown.stream(), replayed.stream())
            .min(Comparator.comparingLong(DraftArborescence::cost)));
  }

  /** Shuts the other arcs, unless the ascent was cut short and a terminal may need them. */
  private long[] favouringTight(long[] costs, DualAscent ascent) {
    boolean complete = ascent.work() <= ascentWork && !request.shouldStop();
    long[] lengths = ascent.reducedCosts();
    Arrays.setAll(
        lengths,
        arc -> complete && lengths[arc] > 0 ? ShortestPaths.UNREACHED : costs[arc] + lengths[arc]);
    return lengths;
  }

  private long[] perturbedCosts() {
    return perturbedCosts(random.nextDouble(0.1, 0.9));
  }

  /** Noise on single arcs averages out along a path, so all arcs into a vertex share theirs. */
  private long[] perturbedCosts(double strength) {
    double[] factors =
        random.doubles(graph.down.vertexCount(), 1 - strength, 1 + strength).toArray();
    long[] costs = graph.costs();
    Arrays.setAll(costs, arc -> Math.round((double) costs[arc] * factors[graph.down.head(arc)]));
    return costs;
  }

  private Result build(long[] lengths) {
    return result(construct(lengths, request::shouldStop));
  }

  private Result result(Optional<DraftArborescence> draft) {
    Optional<Arborescence> tree = draft.map(this::improve);
    return new Result(tree, bound, work + graph.arcCount());
  }

  private Optional<DraftArborescence> construct(long[] lengths, BooleanSupplier stop) {
    DraftArborescence draft = new DraftArborescence(graph);
    return grow(draft, lengths, stop) ? Optional.of(draft) : Optional.empty();
  }

  /** Joins the nearest terminal to the tree again and again, and returns whether all are in. */
  private boolean grow(DraftArborescence draft, long[] lengths, BooleanSupplier stop) {
    ShortestPaths search = new ShortestPaths(graph.down);
    Arrays.stream(draft.topDown()).forEach(vertex -> search.addSource(vertex, 0));
    long missing =
        Arrays.stream(graph.terminals())
            .filter(terminal -> draft.arcAbove(terminal) == Network.NONE)
            .count();
    while (missing > 0 && search.nextDistance() != ShortestPaths.UNREACHED) {
      int vertex = search.settleNext(lengths);
      work += 1 + graph.down.endArc(vertex) - graph.down.firstArc(vertex);
      if (graph.isTerminal(vertex) && draft.arcAbove(vertex) == Network.NONE) {
        if (stop.getAsBoolean()) {
          return false;
        }
        int[] path = search.pathBack(vertex);
        draft.graft(path);
        for (int arc : path) {
          search.addSource(graph.down.head(arc), 0);
        }
        missing--;
      }
    }
    return missing == 0;
  }

  private Arborescence improve(DraftArborescence draft) {
    ArborescenceMoves moves = new ArborescenceMoves(graph, draft);
    int[] order = shuffled(IntStream.range(0, graph.down.vertexCount()).toArray());
    BooleanSupplier stop = () -> moves.work() > descentWork || request.shouldStop();
    BranchPruning.prune(graph, draft);
    boolean gained = enlist(draft, graph.costs());
    while (gained) {
      gained = enlist(draft, perturbedCosts());
    }
    do {
      moves.descend(order, stop);
    } while (!stop.getAsBoolean() && enlist(draft, graph.costs()));
    work += moves.work();
    return draft.toArborescence();
  }

  /**
   * Makes the terminals whose paths share nothing join the others, whatever it costs, and then
   * prunes the branches that do not pay. This finds branches that pay only when several take them.
   *
   * @return whether the cost fell
   */
  private boolean enlist(DraftArborescence draft, long[] lengths) {
    draft.commit();
    long before = draft.cost();
    int loners = 0;
    for (int terminal : graph.terminals()) {
      int arc = draft.firstArcIfAlone(terminal);
      if (arc != Network.NONE) {
        lengths[arc] = ShortestPaths.UNREACHED;
        draft.cutAbove(terminal);
        loners++;
      }
    }
    if (loners > 0) {
      grow(draft, lengths, request::shouldStop);
      BranchPruning.prune(graph, draft);
    }
    if (draft.cost() >= before) {
      draft.rollBack();
    }
    return draft.cost() < before;
  }

  private int[] shuffled(int[] items) {
    for (int k = 1; k < items.length; k++) {
      int other = random.nextInt(k + 1);
      int item = items[k];
      items[k] = items[other];
      items[other] = item;
    }
    return items;
  }
}
