package io.stableshare.approx.steiner.search;

import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.Optional;

/** One pass that adds each vertex with which the spanning tree gets cheaper. */
final class VertexInsertion {
  /** With fewer neighbours in the tree, a vertex is a path, which key-path exchange tries. */
  private static final int LEAST_NEIGHBOURS = 3;

  private VertexInsertion() {}

  /** Returns the tree's vertices with the added ones, or nothing if none pays. */
  static Optional<int[]> pass(SteinerGraph graph, Tree tree, Effort effort) {
    Network network = graph.network;
    long dearest = Arrays.stream(tree.edges).mapToLong(edge -> graph.costs[edge]).max().orElse(0);
    MovableTree movable = new MovableTree(graph, tree, dearest + 1);
    IntList vertices = new IntList();
    for (int vertex : effort.shuffled(candidates(graph, tree, movable))) {
      long before = movable.cost();
      movable.detach(vertex);
      for (int arc = network.firstArc(vertex), end = network.endArc(vertex); arc < end; arc++) {
        if (movable.contains(network.target(arc)) && graph.arcCost(arc) < dearest) {
          movable.offer(vertex, network.target(arc), graph.arcCost(arc));
        }
      }
      if (movable.cost() < before) {
        movable.commit();
        vertices.add(vertex);
      }
      movable.undoTo(0);
    }
    effort.spend(movable.steps() / 2 + tree.edges.length);
    if (vertices.size() == 0) {
      return Optional.empty();
    }
    Arrays.stream(tree.vertices).forEach(vertices::add);
    return Optional.of(vertices.toArray());
  }

  private static int[] candidates(SteinerGraph graph, Tree tree, MovableTree movable) {
    Network network = graph.network;
    int[] neighboursInTree = new int[graph.vertexCount()];
    IntList candidates = new IntList();
    for (int vertex : tree.vertices) {
      for (int arc = network.firstArc(vertex), end = network.endArc(vertex); arc < end; arc++) {
        int next = network.target(arc);
        if (!movable.contains(next) && ++neighboursInTree[next] == LEAST_NEIGHBOURS) {
          candidates.add(next);
        }
      }
    }
    return candidates.toArray();
  }
}
