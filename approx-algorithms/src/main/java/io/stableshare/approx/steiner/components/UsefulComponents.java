package io.stableshare.approx.steiner.components;

import io.stableshare.api.spi.Request;
import io.stableshare.graph.DisjointSets;
import io.stableshare.graph.SingleSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The components from which a cheapest tree of components of bounded size can be built. */
final class UsefulComponents {
  private final SmallSubsetTrees trees;
  private final int terminalCount;
  private final List<Component> spanningPairs = new ArrayList<>();
  private final List<Component> gainful = new ArrayList<>();

  private UsefulComponents(SmallSubsetTrees trees, int terminalCount) {
    this.trees = trees;
    this.terminalCount = terminalCount;
  }

  /** Finds the components on up to {@code size} of 2 to 64 terminals, or nothing at a stop. */
  static Optional<UsefulComponents> of(
      SingleSource source, int[] terminals, int size, Request request) {
    UsefulComponents found =
        new UsefulComponents(new SmallSubsetTrees(source, terminals), terminals.length);
    List<Long> sets = IntStream.range(0, terminals.length).mapToObj(first -> 1L << first).toList();
    for (int members = 2; members <= size; members++) {
      List<Component> larger = new ArrayList<>();
      for (long set : sets) {
        if (request.shouldStop()) {
          return Optional.empty();
        }
        larger.addAll(found.trees.extend(set));
      }
      found.keepUseful(larger);
      sets = larger.stream().map(Component::terminals).toList();
    }
    return Optional.of(found);
  }

  private void keepUseful(List<Component> ofOneSize) {
    if (spanningPairs.isEmpty()) {
      DisjointSets joined = new DisjointSets(terminalCount);
      for (Component pair :
          ofOneSize.stream().sorted(Comparator.comparingLong(Component::cost)).toList()) {
        int[] ends = Component.members(pair.terminals());
        if (joined.union(ends[0], ends[1])) {
          spanningPairs.add(pair);
        }
      }
    } else {
      Bottlenecks tree = spanningTree();
      ofOneSize.stream().filter(component -> tree.gain(component) > 0).forEach(gainful::add);
    }
  }

  /** Returns the pairs that form a minimum spanning tree of the terminals' distances. */
  List<Component> spanningPairs() {
    return spanningPairs;
  }

  /** Returns that spanning tree, for the caller to change. */
  Bottlenecks spanningTree() {
    Bottlenecks tree = new Bottlenecks(terminalCount);
    for (Component pair : spanningPairs) {
      int[] ends = Component.members(pair.terminals());
      tree.add(ends[0], ends[1], pair.cost());
    }
    return tree;
  }

  /** Returns the larger components that improve the spanning tree. No other can ever help. */
  List<Component> gainful() {
    return gainful;
  }

  /** Returns a component as a tree whose leaves are its terminals. */
  List<Link> links(Component component) {
    return List.copyOf(trees.paths(component, Link.FIRST_FORK).keySet());
  }

  /** Returns the edges of a minimum spanning tree of some components and the spanning pairs. */
  IntStream edgesOfTree(List<Component> chosen) {
    Map<Link, int[]> paths = new LinkedHashMap<>();
    int nodes = Link.FIRST_FORK;
    for (Component component : Stream.concat(chosen.stream(), spanningPairs.stream()).toList()) {
      paths.putAll(trees.paths(component, nodes));
      nodes += component.size() - 2;
    }
    DisjointSets joined = new DisjointSets(nodes);
    IntStream.Builder edges = IntStream.builder();
    for (Map.Entry<Link, int[]> path :
        paths.entrySet().stream().sorted(Map.Entry.comparingByKey(Link.SHORTEST_FIRST)).toList()) {
      if (joined.union(path.getKey().from(), path.getKey().to())) {
        Arrays.stream(path.getValue()).forEach(edges);
      }
    }
    return edges.build();
  }
}
