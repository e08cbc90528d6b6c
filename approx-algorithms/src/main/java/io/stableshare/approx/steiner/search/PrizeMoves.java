package io.stableshare.approx.steiner.search;

import io.stableshare.graph.DisjointSets;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Local search with prizes. It alternates between the best tree for the vertices served, which is a
 * plain Steiner problem, and the best vertices to serve along that tree and the paths to it.
 */
final class PrizeMoves {
  private final SteinerGraph graph;
  private final LocalSearch trees;
  private final ShortestPaths search;

  PrizeMoves(SteinerGraph graph, LocalSearch trees, ShortestPaths search) {
    this.graph = graph;
    this.trees = trees;
    this.search = search;
  }

  /** Joins the chosen prizes that can be reached, and gives up those that do not pay. */
  Tree construct(long[] lengths, IntPredicate isChosen, Effort effort) {
    DisjointSets parts = graph.parts(IntStream.range(0, graph.edgeCount()));
    int home = parts.find(graph.terminals[0]);
    SteinerGraph plain =
        graph.serving(
            Arrays.stream(graph.prized)
                .filter(isChosen)
                .filter(prize -> parts.find(prize) == home));
    return respan(new LocalSearch(plain).construct(lengths, effort), effort);
  }

  Tree improve(Tree start, Effort effort) {
    Tree tree = extend(start, effort);
    for (long before = Long.MAX_VALUE; tree.cost < before && !effort.mustStop(); ) {
      LocalSearch plain =
          new LocalSearch(
              graph.serving(
                  Arrays.stream(tree.vertices).filter(vertex -> graph.prizes[vertex] > 0)));
      Tree spanned = plain.span(tree.vertices, effort).orElseThrow();
      Tree shortened = plain.improve(spanned, effort);
      // Only a change in who is served gives the plain search anything new to do.
      before = tree.cost - (spanned.cost - shortened.cost);
      tree = extend(respan(shortened, effort), effort);
    }
    return tree;
  }

  /** Adds every part of the forest of shortest paths to a tree that earns more than it costs. */
  private Tree extend(Tree tree, Effort effort) {
    IntList vertices = new IntList();
    search.reset();
    Arrays.stream(tree.vertices).forEach(vertex -> search.addSource(vertex, 0));
    while (search.nextDistance() != ShortestPaths.UNREACHED) {
      vertices.add(search.settleNext(graph.costs));
    }
    effort.spend(2L * graph.edgeCount() + 4L * vertices.size());
    long[] gains = graph.prizes.clone();
    for (int k = vertices.size() - 1; k >= 0; k--) {
      int vertex = vertices.get(k);
      int edge = search.lastEdge(vertex);
      if (edge != Network.NONE) {
        gains[vertex] -= graph.costs[edge];
        gains[graph.network.opposite(edge, vertex)] += Math.max(0, gains[vertex]);
      }
    }
    BitSet kept = new BitSet();
    Arrays.stream(tree.vertices).forEach(kept::set);
    for (int k = 0; k < vertices.size(); k++) {
      int vertex = vertices.get(k);
      if (!kept.get(vertex)
          && gains[vertex] > 0
          && kept.get(graph.network.opposite(search.lastEdge(vertex), vertex))) {
        kept.set(vertex);
      }
    }
    return kept.cardinality() == tree.vertices.length
        ? tree
        : trees.span(kept.stream().toArray(), effort).orElseThrow();
  }

  private Tree respan(Tree plain, Effort effort) {
    return trees.span(plain.vertices, effort).orElseThrow();
  }
}
