package io.stableshare.approx.forest;

import io.stableshare.api.spi.Request;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;

/**
 * Moves among Steiner forests. A <em>key path</em> runs between terminals or branches, with none
 * inside it. A move inserts a vertex, or removes key paths and joins the pieces again. Since pieces
 * travel through other trees for free and unneeded edges are dropped, trees also merge and split.
 */
final class ForestWalk implements Walk<int[]> {
  private static final int MOST_RUINED_VERTICES = 12;
  private static final long MOST_ROUTING_WORK = 20_000_000;

  private final Network network;
  private final Network demands;
  private final long[] costs;
  private final SplittableRandom random;
  private final Request request;
  private final Forest forest;
  private final PartialForest pieces;
  private final ShortestPaths search;
  private final EdgeDiscounts discounts = new EdgeDiscounts();
  private final IntToLongFunction truePrice = this::truePrice;
  private final IntToLongFunction noisyPrice = this::noisyPrice;

  /** Holds a vertex of every piece that the move has cut off. */
  private final List<Integer> looseEnds = new ArrayList<>();

  private long work;

  ForestWalk(
      ForestProblem problem, long[] costs, int[] start, SplittableRandom random, Request request) {
    this.costs = costs;
    this.random = random;
    this.request = request;
    network = problem.network();
    demands = problem.demands();
    forest = new Forest(problem, costs, start, random);
    pieces = forest.pieces;
    search = new ShortestPaths(network);
  }

  @Override
  public void step(long tolerance) {
    long limit = forest.cost() + Math.min(tolerance, forest.cost());
    work += 4L * forest.size() + 1;
    int vertex = network.tail(forest.edge(random.nextInt(forest.size())));
    switch (random.nextInt(8)) {
      case 0, 1, 2 -> insert(neighbour(vertex));
      case 3 -> removeKeyPath(forest.edge(random.nextInt(forest.size())));
      case 4 -> removeKeyPathsAt(vertex);
      case 5 -> detach(random.nextInt(demands.edgeCount()));
      default -> ruinAround(vertex);
    }
    if (looseEnds.isEmpty() || reconnect()) {
      forest.adoptWithin(limit);
    } else {
      forest.dropDraft();
    }
    looseEnds.clear();
  }

  /** Takes the cheaper of two constructions, as each is far better on some networks. */
  @Override
  public void restart() {
    construct(0, Long.MAX_VALUE);
    construct(MOST_ROUTING_WORK, forest.cost());
  }

  /**
   * Routes pair after pair while the allowance lasts, and then grows each tree by shortest paths
   * until it separates no pair.
   */
  private void construct(long routingWork, long limit) {
    Arrays.stream(forest.edges()).forEach(forest::remove);
    forest.findPieces();
    int first = random.nextInt(demands.edgeCount());
    long enough = work + routingWork;
    for (int k = 0; k < demands.edgeCount() && work < enough && !request.shouldStop(); k++) {
      route((first + k) % demands.edgeCount());
    }
    for (int k = 0; k < demands.edgeCount(); k++) {
      if (!grow(demands.tail((first + k) % demands.edgeCount()))) {
        forest.dropDraft();
        return;
      }
    }
    forest.adoptWithin(limit);
  }

  private void route(int pair) {
    int goal = pieces.of(demands.head(pair));
    search.reset();
    search.addSource(demands.tail(pair), 0);
    int vertex;
    do {
      vertex = settleNext(truePrice);
    } while (pieces.of(vertex) != goal);
    buyPathTo(vertex);
  }

  /** Returns false if told to stop first. */
  private boolean grow(int root) {
    search.reset();
    search.addSource(root, 0);
    while (pieces.isActive(pieces.of(root))) {
      if (request.shouldStop()) {
        return false;
      }
      for (int edge : joinNearest(root, truePrice)) {
        search.addSource(network.tail(edge), 0);
        search.addSource(network.head(edge), 0);
      }
    }
    return true;
  }

  /** Offers all edges between the forest and a vertex, or the next one if this is in the forest. */
  private void insert(int near) {
    int vertex = forest.degree(near) == 0 ? near : neighbour(near);
    work += degree(vertex);
    for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
      if (forest.degree(network.target(arc)) > 0) {
        forest.add(network.edge(arc));
      }
    }
  }

  /** Frees both ends of a pair, which may then form a tree of their own or join another. */
  private void detach(int pair) {
    removeKeyPathsAt(demands.tail(pair));
    removeKeyPathsAt(demands.head(pair));
  }

  /** Follows a random walk through the network, so it can ruin neighbouring trees together. */
  private void ruinAround(int start) {
    int vertex = start;
    for (int left = 2 + random.nextInt(MOST_RUINED_VERTICES - 1); left > 0; left--) {
      removeKeyPathsAt(vertex);
      vertex = random.nextBoolean() || looseEnds.isEmpty() ? neighbour(vertex) : anyLooseEnd();
    }
  }

  private void removeKeyPathsAt(int vertex) {
    work += degree(vertex);
    for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
      removeKeyPath(network.edge(arc));
    }
  }

  private void removeKeyPath(int edge) {
    if (forest.isDrafted(edge)) {
      forest.remove(edge);
      removeUpToKeyVertex(network.tail(edge));
      removeUpToKeyVertex(network.head(edge));
    }
  }

  private void removeUpToKeyVertex(int start) {
    int vertex = start;
    while (forest.degree(vertex) == 2 && demands.firstArc(vertex) == demands.endArc(vertex)) {
      int arc = network.firstArc(vertex);
      while (!forest.isDrafted(network.edge(arc))) {
        arc++;
      }
      forest.remove(network.edge(arc));
      vertex = network.target(arc);
    }
    looseEnds.add(vertex);
  }

  /** Joins pieces until none separates a pair. Returns false if told to stop first. */
  private boolean reconnect() {
    forest.findPieces();
    discounts.redraw(random);
    while (!request.shouldStop()) {
      work += 2L * looseEnds.size();
      looseEnds.removeIf(vertex -> !pieces.isActive(pieces.of(vertex)));
      if (looseEnds.isEmpty()) {
        return true;
      }
      int piece = smallPiece();
      search.reset();
      search.addSource(piece, 0);
      joinNearest(piece, noisyPrice);
    }
    return false;
  }

  /** Returns the smaller of two active pieces, whose search is the shorter. */
  private int smallPiece() {
    int first = pieces.of(anyLooseEnd());
    int second = first;
    for (int k = random.nextInt(looseEnds.size()); second == first; k++) {
      second = pieces.of(looseEnds.get(k % looseEnds.size()));
    }
    return pieces.size(first) <= pieces.size(second) ? first : second;
  }

  /** Continues the search from a vertex's piece to another active one, and buys that path. */
  private int[] joinNearest(int member, IntToLongFunction price) {
    int piece = pieces.of(member);
    int vertex;
    do {
      vertex = settleNext(price);
    } while (pieces.of(vertex) == piece || !pieces.isActive(pieces.of(vertex)));
    return buyPathTo(vertex);
  }

  private int settleNext(IntToLongFunction price) {
    int vertex = search.settleNext(price);
    work += 4 + degree(vertex);
    return vertex;
  }

  private int[] buyPathTo(int vertex) {
    int[] path = search.pathBack(vertex);
    for (int edge : path) {
      if (pieces.add(edge)) {
        forest.add(edge);
      }
    }
    return path;
  }

  private long truePrice(int edge) {
    return forest.isDrafted(edge) ? 0 : costs[edge];
  }

  private long noisyPrice(int edge) {
    return forest.isDrafted(edge) ? 0 : discounts.discounted(edge, costs[edge]);
  }

  private int anyLooseEnd() {
    return looseEnds.get(random.nextInt(looseEnds.size()));
  }

  private int neighbour(int vertex) {
    return network.target(network.firstArc(vertex) + random.nextInt(degree(vertex)));
  }

  private int degree(int vertex) {
    return network.endArc(vertex) - network.firstArc(vertex);
  }

  @Override
  public long cost() {
    return forest.cost();
  }

  @Override
  public double stake() {
    return (double) forest.cost() / Math.min(forest.size(), 2 * demands.edgeCount());
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public int[] snapshot() {
    return forest.edges();
  }
}
