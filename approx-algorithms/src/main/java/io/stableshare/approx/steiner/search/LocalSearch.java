package io.stableshare.approx.steiner.search;

import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.BitSet;
import java.util.Optional;

/** Builds and improves trees in one connected graph, reusing its scratch space. */
final class LocalSearch {
  /** A vertex that passes through a heap costs about as much as this many arcs. */
  private static final int WORK_PER_VERTEX = 12;

  private final SteinerGraph graph;
  private final ShortestPaths search;
  private final SpanningTrees spanningTrees;
  private final VoronoiRegions regions;
  private final PairingHeaps heaps;
  private final int[] nodeOf;

  LocalSearch(SteinerGraph graph) {
    this.graph = graph;
    search = new ShortestPaths(graph.network);
    spanningTrees = new SpanningTrees(graph);
    regions = new VoronoiRegions(graph, search);
    heaps = new PairingHeaps(2 * graph.edgeCount());
    nodeOf = new int[graph.vertexCount()];
  }

  /** The shortest-path heuristic under the given lengths, from a random terminal. */
  Tree construct(long[] lengths, Effort effort) {
    if (graph.hasPrizes()) {
      return prizeMoves().construct(lengths, prize -> true, effort);
    }
    int root = effort.pick(graph.terminals);
    IntList vertices = new IntList();
    BitSet joined = new BitSet(graph.vertexCount());
    search.reset();
    search.addSource(root, 0);
    for (int missing = graph.terminals.length; missing > 0; ) {
      int vertex = search.settleNext(lengths);
      effort.spend(graph.degree(vertex) + WORK_PER_VERTEX);
      for (int at = vertex; graph.isTerminal[vertex] && at != Network.NONE && !joined.get(at); ) {
        int edge = search.lastEdge(at);
        joined.set(at);
        vertices.add(at);
        missing -= graph.isTerminal[at] ? 1 : 0;
        search.addSource(at, 0);
        at = edge == Network.NONE ? edge : graph.network.opposite(edge, at);
      }
    }
    return span(vertices.toArray(), effort).orElseThrow();
  }

  /** Returns a local optimum that starts on the edges and prizes that a dual pays for in full. */
  Tree follow(ReducedCosts relaxation, Effort effort) {
    long[] lengths = relaxation.guide();
    return improve(
        graph.hasPrizes()
            ? prizeMoves().construct(lengths, relaxation.reachesRoot(), effort)
            : construct(lengths, effort),
        effort);
  }

  private PrizeMoves prizeMoves() {
    return new PrizeMoves(graph, this, search);
  }

  /** Returns the costs, each raised at random by a factor of its own or by those of its ends. */
  long[] perturbedCosts(Effort effort) {
    double strength = 0.1 + effort.random.nextDouble();
    boolean byVertex = effort.random.nextBoolean();
    double[] noise =
        effort.random.doubles(byVertex ? graph.vertexCount() : graph.edgeCount()).toArray();
    long[] lengths = new long[graph.edgeCount()];
    for (int edge = 0; edge < lengths.length; edge++) {
      double rise =
          byVertex
              ? noise[graph.network.tail(edge)] + noise[graph.network.head(edge)]
              : noise[edge];
      lengths[edge] = graph.costs[edge] + (long) (strength * rise * (double) graph.costs[edge]);
    }
    effort.spend(lengths.length);
    return lengths;
  }

  /** Returns the prizes, each raised at random as much as a cost may be. */
  long[] perturbedPrizes(Effort effort) {
    long[] prizes = graph.prizes.clone();
    for (int vertex : graph.prized) {
      prizes[vertex] += (long) (effort.random.nextDouble() * (double) prizes[vertex]);
    }
    return prizes;
  }

  Optional<Tree> span(int[] vertices, Effort effort) {
    effort.spend((long) WORK_PER_VERTEX * vertices.length);
    return spanningTrees.span(vertices, effort.pick(graph.terminals));
  }

  /**
   * Returns a tree that no vertex insertion, key-path exchange or key-vertex elimination improves.
   */
  Tree improve(Tree start, Effort effort) {
    if (graph.hasPrizes()) {
      return prizeMoves().improve(start, effort);
    }
    Tree tree = start;
    for (long before = Long.MAX_VALUE; tree.cost < before && !effort.mustStop(); ) {
      before = tree.cost;
      tree = better(tree, VertexInsertion.pass(graph, tree, effort), effort);
      tree =
          better(
              tree, KeyMoves.pass(graph, new KeyTree(graph, tree, nodeOf), regions, heaps), effort);
      effort.spend(4 * regions.takeWork() + (long) WORK_PER_VERTEX * tree.vertices.length);
    }
    return tree;
  }

  private Tree better(Tree tree, Optional<int[]> vertices, Effort effort) {
    return vertices.isEmpty() ? tree : span(vertices.get(), effort).orElseThrow();
  }
}
