package io.stableshare.approx.steiner.components;

import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import io.stableshare.graph.SingleSource;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The Dreyfus-Wagner recurrence on small sets of terminals: a cheapest tree on a set and one more
 * vertex is a path from that vertex to a fork, where cheapest trees on two parts of the set meet.
 */
final class SmallSubsetTrees {
  private final SingleSource source;
  private final int[] terminals;
  private final ShortestPaths search;
  private final Map<Long, Table> tables = new HashMap<>();

  /** For each vertex, the cost of joining it to one set, and its first edge towards the fork. */
  private static final class Table {
    final long[] costs;
    final int[] edges;

    Table(ShortestPaths search, int vertexCount) {
      costs = IntStream.range(0, vertexCount).mapToLong(search::distance).toArray();
      edges = IntStream.range(0, vertexCount).map(search::lastEdge).toArray();
    }
  }

  /** A set that remains to be joined to a node, which lies on a vertex. */
  private record Branch(long set, int node, int vertex) {}

  SmallSubsetTrees(SingleSource source, int[] terminals) {
    this.source = source;
    this.terminals = terminals;
    search = new ShortestPaths(source.fromRoot());
  }

  /**
   * Returns the components on a set and one terminal that comes before all of its own. The set's
   * proper subsets must have been extended already.
   */
  List<Component> extend(long set) {
    int first = Long.numberOfTrailingZeros(set);
    if (first == 0) {
      return List.of();
    }
    search.reset();
    if (Long.bitCount(set) == 1) {
      search.addSource(terminals[first], 0);
    } else {
      addForks(set);
    }
    search.settleAll(source::cost);
    tables.put(set, new Table(search, source.fromRoot().vertexCount()));
    return IntStream.range(0, first)
        .mapToObj(added -> new Component(set | (1L << added), search.distance(terminals[added])))
        .toList();
  }

  private void addForks(long set) {
    long[] best = new long[source.fromRoot().vertexCount()];
    Arrays.fill(best, ShortestPaths.UNREACHED);
    long rest = set & (set - 1);
    for (long part = rest; part != 0; part = (part - 1) & rest) {
      long[] one = table(part).costs;
      long[] other = table(set ^ part).costs;
      for (int vertex = 0; vertex < best.length; vertex++) {
        if (one[vertex] != ShortestPaths.UNREACHED) {
          best[vertex] = Math.min(best[vertex], one[vertex] + other[vertex]);
        }
      }
    }
    for (int vertex = 0; vertex < best.length; vertex++) {
      if (best[vertex] != ShortestPaths.UNREACHED) {
        search.addSource(vertex, best[vertex]);
      }
    }
  }

  /** Returns a component's links with their edges. Its forks are numbered from a given node on. */
  Map<Link, int[]> paths(Component component, int firstFork) {
    Map<Link, int[]> paths = new LinkedHashMap<>();
    int first = Long.numberOfTrailingZeros(component.terminals());
    Deque<Branch> branches = new ArrayDeque<>();
    branches.push(new Branch(component.terminals() ^ (1L << first), first, terminals[first]));
    int nextFork = firstFork;
    while (!branches.isEmpty()) {
      Branch branch = branches.pop();
      Table table = table(branch.set);
      IntStream.Builder edges = IntStream.builder();
      int end = branch.vertex;
      while (table.edges[end] != Network.NONE) {
        edges.add(table.edges[end]);
        end = source.fromRoot().opposite(table.edges[end], end);
      }
      boolean forks = Long.bitCount(branch.set) > 1;
      int node = forks ? nextFork++ : Long.numberOfTrailingZeros(branch.set);
      long length = table.costs[branch.vertex] - table.costs[end];
      paths.put(new Link(branch.node, node, length), edges.build().toArray());
      if (forks) {
        long part = partAt(branch.set, end);
        branches.push(new Branch(part, node, end));
        branches.push(new Branch(branch.set ^ part, node, end));
      }
    }
    return paths;
  }

  private long partAt(long set, int fork) {
    long cost = table(set).costs[fork];
    long rest = set & (set - 1);
    long part = rest;
    while (table(part).costs[fork] + table(set ^ part).costs[fork] != cost) {
      part = (part - 1) & rest;
    }
    return part;
  }

  private Table table(long set) {
    return Objects.requireNonNull(tables.get(set));
  }
}
