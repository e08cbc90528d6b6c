package io.stableshare.approx.steiner.search;

import io.stableshare.graph.Network;
import java.util.Arrays;

/**
 * A set of vertices with its spanning forest, where each component costs a penalty. A change is
 * first tried on the forest alone, and then either undone or confirmed.
 */
final class VertexSet {
  final MovableTree forest;
  private final SteinerGraph graph;
  private final Network network;

  /** Each vertex's neighbours in the set, in the slots of its arcs. */
  private final int[] linkCounts;

  private final int[] linkTargets;
  private final long[] linkCosts;
  private final IntList orphans = new IntList();
  private final IntList below = new IntList();
  private final int[] orphanAbove;
  private long linksSeen;

  VertexSet(SteinerGraph graph, Tree tree, long penalty) {
    this.graph = graph;
    network = graph.network;
    forest = new MovableTree(graph, tree, penalty);
    linkCounts = new int[graph.vertexCount()];
    linkTargets = new int[2 * graph.edgeCount()];
    linkCosts = new long[linkTargets.length];
    orphanAbove = new int[linkCounts.length];
    Arrays.stream(tree.vertices).forEach(this::confirmInsertion);
  }

  int neighboursInSet(int vertex) {
    return linkCounts[vertex];
  }

  long work() {
    return linksSeen + forest.steps();
  }

  void tryInsertion(int vertex) {
    forest.detach(vertex);
    for (int slot = network.firstArc(vertex), end = slot + linkCounts[vertex]; slot < end; slot++) {
      if (forest.contains(linkTargets[slot])) {
        forest.offer(vertex, linkTargets[slot], linkCosts[slot]);
      }
    }
  }

  /** Returns the vertex's former children, in a list that holds until the next removal. */
  IntList tryRemoval(int vertex) {
    orphans.clear();
    linksSeen++;
    addChildren(vertex, orphans);
    for (int k = 0; k < orphans.size(); k++) {
      forest.detach(orphans.get(k));
      int first = below.size();
      below.add(orphans.get(k));
      for (int next = first; next < below.size(); next++) {
        orphanAbove[below.get(next)] = k + 1;
        addChildren(below.get(next), below);
      }
    }
    forest.remove(vertex);
    for (int k = 0; k < below.size(); k++) {
      offerLinksOut(below.get(k));
    }
    while (below.size() > 0) {
      orphanAbove[below.removeLast()] = 0;
    }
    return orphans;
  }

  private void addChildren(int vertex, IntList list) {
    linksSeen += 2L * linkCounts[vertex];
    for (int slot = network.firstArc(vertex), end = slot + linkCounts[vertex]; slot < end; slot++) {
      if (forest.parent(linkTargets[slot]) == vertex) {
        list.add(linkTargets[slot]);
      }
    }
  }

  /** Offers each link between two parts once, from the later part. */
  private void offerLinksOut(int vertex) {
    for (int slot = network.firstArc(vertex), end = slot + linkCounts[vertex]; slot < end; slot++) {
      int next = linkTargets[slot];
      if (orphanAbove[next] < orphanAbove[vertex] && forest.contains(next)) {
        forest.offer(vertex, next, linkCosts[slot]);
      }
    }
  }

  void confirmInsertion(int vertex) {
    linksSeen += graph.degree(vertex);
    for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
      int next = network.target(arc);
      int slot = network.firstArc(next) + linkCounts[next]++;
      linkTargets[slot] = vertex;
      linkCosts[slot] = graph.arcCost(arc);
    }
  }

  void confirmRemoval(int vertex) {
    for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
      int next = network.target(arc);
      int last = network.firstArc(next) + --linkCounts[next];
      int slot = last;
      while (linkTargets[slot] != vertex) {
        slot--;
      }
      linksSeen += 1 + last - slot;
      linkTargets[slot] = linkTargets[last];
      linkCosts[slot] = linkCosts[last];
    }
  }
}
