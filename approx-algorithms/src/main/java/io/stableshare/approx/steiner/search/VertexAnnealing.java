package io.stableshare.approx.steiner.search;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One run of simulated annealing over the set of Steiner vertices: insert, remove or swap. */
final class VertexAnnealing {
  /** In the tree's mean edge cost. A loose component costs about what a new vertex would. */
  private static final double PENALTY = 2.1;

  private static final double HOTTEST = 0.25;
  private static final double COLDEST = 0.01;
  private static final double PART_OF_TIME_LEFT = 0.9;
  private static final int SWAPS_PER_REMOVAL = 8;
  private static final int MOVES_PER_CHECK = 64;

  private final SteinerGraph graph;
  private final int[] steinerVertices;
  private final VertexSet set;
  private final IntList chosen = new IntList();
  private final double meanCost;
  private final long length;
  private long nanosAtStart;
  private boolean isOutOfTime;
  private long moves;
  private long collected;
  private long leastCost;
  private int[] leastVertices;

  /** Prepares a run that takes a given amount of work. */
  VertexAnnealing(SteinerGraph graph, Tree start, long length) {
    this.graph = graph;
    this.length = length;
    steinerVertices =
        IntStream.range(0, graph.vertexCount())
            .filter(vertex -> !graph.isTerminal[vertex])
            .toArray();
    meanCost = Arrays.stream(start.edges).mapToLong(edge -> graph.costs[edge]).average().orElse(0);
    collected = Arrays.stream(start.vertices).mapToLong(vertex -> graph.prizes[vertex]).sum();
    long dearest = Arrays.stream(start.edges).mapToLong(edge -> graph.costs[edge]).max().orElse(0);
    set = new VertexSet(graph, start, Math.max(dearest + 1, (long) (PENALTY * meanCost)));
    Arrays.stream(start.vertices).filter(vertex -> !graph.isTerminal[vertex]).forEach(chosen::add);
    leastCost = Long.MAX_VALUE;
    leastVertices = chosen.toArray();
  }

  boolean hasMore() {
    return steinerVertices.length > 0 && work() < length && !isOutOfTime;
  }

  void cool(Effort effort) {
    while (hasMore() && !effort.isUsedUp()) {
      long before = work();
      double progress = Math.max((double) before / length, timeUsed(effort));
      isOutOfTime = progress >= 1;
      double temperature =
          meanCost * HOTTEST * StrictMath.pow(COLDEST / HOTTEST, Math.min(1, progress));
      for (int move = 0; move < MOVES_PER_CHECK; move++) {
        move(temperature, effort);
      }
      effort.spend((work() - before) / 2);
    }
  }

  /** A run yields nothing before it is cold, so it cools faster if a deadline would cut it off. */
  private double timeUsed(Effort effort) {
    long left = effort.timeLeft().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    nanosAtStart = Math.max(nanosAtStart, left);
    return (1 - (double) left / Math.max(1, nanosAtStart)) / PART_OF_TIME_LEFT;
  }

  private long work() {
    return set.work() + moves;
  }

  private long cost() {
    return set.forest.cost() - collected;
  }

  private void move(double temperature, Effort effort) {
    moves++;
    long ceiling = cost() - (long) (temperature * StrictMath.log(1 - effort.random.nextDouble()));
    if (chosen.size() > 0 && effort.random.nextBoolean()) {
      removeOrSwap(effort.random.nextInt(chosen.size()), ceiling, effort);
    } else {
      insertBelow(ceiling, effort.pick(steinerVertices));
    }
    set.forest.commit();
    if (cost() < leastCost) {
      leastCost = cost();
      leastVertices = chosen.toArray();
    }
  }

  private void removeOrSwap(int index, long ceiling, Effort effort) {
    int vertex = chosen.get(index);
    IntList orphans = set.tryRemoval(vertex);
    collected -= graph.prizes[vertex];
    boolean accepted = cost() <= ceiling;
    for (int tries = 0; !accepted && orphans.size() > 0 && tries < SWAPS_PER_REMOVAL; tries++) {
      int orphan = orphans.get(effort.random.nextInt(orphans.size()));
      int substitute =
          graph.network.target(
              graph.network.firstArc(orphan) + effort.random.nextInt(graph.degree(orphan)));
      accepted = substitute != vertex && insertBelow(ceiling, substitute);
    }
    if (accepted) {
      set.confirmRemoval(vertex);
      chosen.removeUnordered(index);
    } else {
      set.forest.undoTo(0);
      collected += graph.prizes[vertex];
    }
  }

  private boolean insertBelow(long ceiling, int vertex) {
    int fewestNeighbours = graph.prizes[vertex] > 0 ? 1 : 2;
    if (set.forest.contains(vertex) || set.neighboursInSet(vertex) < fewestNeighbours) {
      return false;
    }
    int mark = set.forest.mark();
    set.tryInsertion(vertex);
    if (cost() - graph.prizes[vertex] > ceiling) {
      set.forest.undoTo(mark);
      return false;
    }
    set.confirmInsertion(vertex);
    chosen.add(vertex);
    collected += graph.prizes[vertex];
    return true;
  }

  /** Joins the best set, which may be in pieces, by treating all its vertices as terminals. */
  Tree connectBest(Effort effort) {
    boolean[] inSet = graph.isTerminal.clone();
    Arrays.stream(leastVertices).forEach(vertex -> inSet[vertex] = true);
    int[] vertices = IntStream.range(0, inSet.length).filter(vertex -> inSet[vertex]).toArray();
    LocalSearch search = new LocalSearch(new SteinerGraph(graph.network, graph.costs, vertices));
    int[] joined = search.construct(graph.costs, effort).vertices;
    search = new LocalSearch(graph);
    return search.improve(search.span(joined, effort).orElseThrow(), effort);
  }
}
