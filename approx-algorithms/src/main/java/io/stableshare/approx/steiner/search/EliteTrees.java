package io.stableshare.approx.steiner.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The cheapest distinct trees found. */
final class EliteTrees {
  private static final int SIZE = 12;

  private final SteinerGraph graph;
  private final SpanningTrees spanningTrees;
  private final List<Tree> trees = new ArrayList<>();

  EliteTrees(SteinerGraph graph, Tree first) {
    this.graph = graph;
    spanningTrees = new SpanningTrees(graph);
    trees.add(first);
  }

  Tree best() {
    return trees.get(0);
  }

  List<Tree> snapshot() {
    return List.copyOf(trees);
  }

  /** Takes in a tree that was found while {@code base} was best. */
  void add(Tree tree, Tree base) {
    if (tree.cost < base.cost && best().cost < base.cost) {
      // Two tasks have improved the same tree, often in different places.
      BitSet both = best().edgeSet();
      BitSet dropped = base.edgeSet();
      BitSet added = tree.edgeSet();
      dropped.andNot(added);
      added.andNot(base.edgeSet());
      both.andNot(dropped);
      both.or(added);
      spanningTrees
          .span(graph.ends(both.stream().toArray()), graph.terminals[0])
          .ifPresent(this::add);
    }
    add(tree);
  }

  /** A tree replaces a near twin that is no cheaper, so that the pool stays varied. */
  private void add(Tree tree) {
    BitSet edges = tree.edgeSet();
    Predicate<Tree> isTwin =
        other ->
            Arrays.stream(other.edges).filter(edge -> !edges.get(edge)).count()
                <= tree.edges.length / 50;
    if (trees.stream().noneMatch(other -> other.cost < tree.cost && isTwin.test(other))) {
      trees.removeIf(isTwin);
      trees.add(0, tree);
      trees.sort(Comparator.comparingLong(other -> other.cost));
      trees.subList(Math.min(SIZE, trees.size()), trees.size()).clear();
    }
  }
}
