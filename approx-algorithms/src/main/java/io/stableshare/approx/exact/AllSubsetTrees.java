package io.stableshare.approx.exact;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.spi.Request;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For each set of terminals and each vertex, the cost of the cheapest tree that leads from all of
 * the former to the latter. A set is a bit mask, and a terminal is any one of a list of vertices.
 */
final class AllSubsetTrees {
  /** Dearer than any tree, and small enough to add to itself. */
  static final long NO_TREE = Long.MAX_VALUE / 4;

  /** A step of Dijkstra's algorithm takes about as long as this many additions of table entries. */
  private static final int SEARCH_STEP = 25;

  private final List<List<Integer>> terminals;
  private final int vertexCount;
  private final long[] lengths;
  private final ShortestPaths search;
  private final long[][] costs;

  private record Branch(int set, int top) {}

  AllSubsetTrees(ConnectionGame game, Network network, List<List<Integer>> terminals) {
    this.terminals = terminals;
    vertexCount = network.vertexCount();
    lengths = new long[network.edgeCount()];
    Arrays.setAll(lengths, edge -> game.costAtLoad(edge, 1));
    search = new ShortestPaths(network);
    costs = new long[1 << terminals.size()][];
  }

  /** Estimates the additions that filling the table takes. */
  static double work(ConnectionGame game, int terminalCount) {
    double vertices = game.vertices().size();
    return Math.pow(3, terminalCount) / 2 * (vertices + SEARCH_STEP)
        + Math.pow(2, terminalCount) * SEARCH_STEP * (2 * vertices + game.resources().size());
  }

  /** Fills the table, and returns false if it was stopped first. */
  boolean fill(Request request) {
    costs[0] = new long[vertexCount];
    for (int set = 1; set < costs.length; set++) {
      if (request.shouldStop()) {
        return false;
      }
      searchFromForks(set);
      costs[set] = new long[vertexCount];
      Arrays.setAll(costs[set], vertex -> Math.min(NO_TREE, search.distance(vertex)));
    }
    return true;
  }

  long cost(int set, int top) {
    return costs[set][top];
  }

  /** A tree is a path from its top down to a lone terminal, or to a fork of two smaller trees. */
  private void searchFromForks(int set) {
    search.reset();
    if (Integer.bitCount(set) == 1) {
      terminals.get(Integer.numberOfTrailingZeros(set)).forEach(v -> search.addSource(v, 0));
    }
    long[] forks = new long[vertexCount];
    Arrays.fill(forks, NO_TREE);
    int rest = set & (set - 1);
    for (int part = rest; part > 0; part = (part - 1) & rest) {
      long[] left = costs[part];
      long[] right = costs[set ^ part];
      for (int vertex = 0; vertex < forks.length; vertex++) {
        forks[vertex] = Math.min(forks[vertex], left[vertex] + right[vertex]);
      }
    }
    for (int vertex = 0; vertex < forks.length; vertex++) {
      if (forks[vertex] < NO_TREE) {
        search.addSource(vertex, forks[vertex]);
      }
    }
    while (search.nextDistance() != ShortestPaths.UNREACHED) {
      search.settleNext(lengths);
    }
  }

  /** Returns the edges of a cheapest tree. Repeating its few searches spares a second table. */
  IntStream edges(int set, int top) {
    IntStream.Builder edges = IntStream.builder();
    Deque<Branch> open = new ArrayDeque<>();
    if (set != 0) {
      open.push(new Branch(set, top));
    }
    while (!open.isEmpty()) {
      Branch branch = open.pop();
      searchFromForks(branch.set);
      Arrays.stream(search.pathBack(branch.top)).forEach(edges);
      if (Integer.bitCount(branch.set) > 1) {
        int fork = search.source(branch.top);
        int part = cheapestSplit(branch.set, fork);
        open.push(new Branch(part, fork));
        open.push(new Branch(branch.set ^ part, fork));
      }
    }
    return edges.build();
  }

  private int cheapestSplit(int set, int fork) {
    int rest = set & (set - 1);
    int part = rest;
    while (costs[part][fork] + costs[set ^ part][fork] > costs[set][fork]) {
      part = (part - 1) & rest;
    }
    return part;
  }
}
