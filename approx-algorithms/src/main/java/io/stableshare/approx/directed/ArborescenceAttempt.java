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
  /** An ascent or a descent may take this many steps if the run has no time limit. */
  private static final long STAGE_WORK = 15_000_000;

  private final Digraph graph;
  private final SplittableRandom random;
  private final Request request;
  private final long stageWork;
  private long bound;
  private long work;

  /** A tree unless the attempt was stopped, a lower bound that may be zero, and the steps taken. */
  record Result(Optional<Arborescence> tree, long bound, long work) {}

  ArborescenceAttempt(Digraph graph, long seed, Request request) {
    this.graph = graph;
    this.request = request;
    random = new SplittableRandom(seed);
    stageWork = request.timeLeft().isPresent() ? Long.MAX_VALUE : STAGE_WORK;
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
    long[] costs = perturbedCosts();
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
        shuffled(graph.terminals()), () -> ascent.work() > stageWork || request.shouldStop());
    work += ascent.work();
    return ascent;
  }

  /** Neither way to build on an ascent is always the better, so it tries both. */
  private Result buildAlong(long[] costs, DualAscent ascent) {
    long[] lengths = favouringTight(costs, ascent);
    AscentReplay replay = new AscentReplay(graph, ascent);
    Optional<Arborescence> replayed = replay.build(request::shouldStop).map(this::improve);
    work += replay.work();
    Optional<Arborescence> grown = construct(lengths, request::shouldStop).map(this::improve);
    return new Result(
        Stream.concat(replayed.stream(), grown.stream())
            .min(Comparator.comparingLong(Arborescence::cost)),
        bound,
        work + graph.arcCount());
  }

  /** Shuts the other arcs, unless the ascent was cut short and a terminal may need them. */
  private long[] favouringTight(long[] costs, DualAscent ascent) {
    boolean complete = ascent.work() <= stageWork && !request.shouldStop();
    long[] lengths = ascent.reducedCosts();
    Arrays.setAll(
        lengths,
        arc -> complete && lengths[arc] > 0 ? ShortestPaths.UNREACHED : costs[arc] + lengths[arc]);
    return lengths;
  }

  /** Noise on single arcs averages out along a path, so all arcs into a vertex share theirs. */
  private long[] perturbedCosts() {
    double strength = random.nextDouble(0.1, 0.9);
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

  /** Joins the nearest terminal to the tree until all are in. */
  private Optional<DraftArborescence> construct(long[] lengths, BooleanSupplier stop) {
    DraftArborescence draft = new DraftArborescence(graph);
    ShortestPaths search = new ShortestPaths(graph.down);
    search.addSource(graph.root, 0);
    for (int missing = graph.terminals().length; missing > 0; ) {
      int vertex = search.settleNext(lengths);
      work += 1 + graph.down.endArc(vertex) - graph.down.firstArc(vertex);
      if (graph.isTerminal(vertex) && draft.arcAbove(vertex) == Network.NONE) {
        if (stop.getAsBoolean()) {
          return Optional.empty();
        }
        int[] path = search.pathBack(vertex);
        draft.graft(path);
        for (int arc : path) {
          search.addSource(graph.down.head(arc), 0);
        }
        missing--;
      }
    }
    return Optional.of(draft);
  }

  private Arborescence improve(DraftArborescence draft) {
    ArborescenceMoves moves = new ArborescenceMoves(graph, draft);
    moves.descend(
        shuffled(IntStream.range(0, graph.down.vertexCount()).toArray()),
        () -> moves.work() > stageWork || request.shouldStop());
    work += moves.work();
    return draft.toArborescence();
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
