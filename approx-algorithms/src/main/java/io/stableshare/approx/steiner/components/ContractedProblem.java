package io.stableshare.approx.steiner.components;

import io.stableshare.graph.DisjointSets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What is left of a Steiner tree problem after some components have been contracted. */
final class ContractedProblem {
  private final UsefulComponents components;
  private final Bottlenecks tree;
  private final DisjointSets merged = new DisjointSets(Long.SIZE);
  private int terminalCount;

  ContractedProblem(UsefulComponents components) {
    this.components = components;
    tree = components.spanningTree();
    terminalCount = components.spanningPairs().size() + 1;
  }

  int terminalCount() {
    return terminalCount;
  }

  void contract(Component component) {
    int[] terminals = Component.members(component.terminals());
    for (int terminal : terminals) {
      if (merged.union(terminals[0], terminal)) {
        tree.add(terminals[0], terminal, 0);
        terminalCount--;
      }
    }
  }

  /**
   * Returns enough components for a best tree, each on the representatives of the merged terminals
   * and mapped to its original. Of those that have come to join the same terminals, one is kept.
   */
  Map<Component, Component> usefulComponents() {
    Map<Long, Component> cheapest = new LinkedHashMap<>();
    Stream.concat(
            components.spanningPairs().stream(),
            components.gainful().stream().filter(component -> tree.gain(component) > 0))
        .filter(component -> Long.bitCount(representatives(component)) == component.size())
        .forEach(
            component ->
                cheapest.merge(
                    representatives(component), component, (a, b) -> b.cost() < a.cost() ? b : a));
    Map<Component, Component> originals = new LinkedHashMap<>();
    cheapest.forEach(
        (set, original) -> originals.put(new Component(set, original.cost()), original));
    return originals;
  }

  private long representatives(Component component) {
    long set = 0;
    for (int terminal : Component.members(component.terminals())) {
      set |= 1L << merged.find(terminal);
    }
    return set;
  }
}
