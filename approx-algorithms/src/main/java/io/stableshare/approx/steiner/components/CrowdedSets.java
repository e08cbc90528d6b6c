package io.stableshare.approx.steiner.components;

import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the sets of terminals within which fractional components make too many joins.
 *
 * <p>A set's joins less its size are its terminals' degrees, each less one, minus the values of the
 * components that touch it. So each terminal offers its degree less one to its components, each of
 * which absorbs its value, and the source side of a minimum cut is the most crowded set.
 */
final class CrowdedSets {
  private static final double EMPTY = 1e-12;

  /** The terminals are the nodes below the source, and the components those above the sink. */
  private static final int SOURCE = Long.SIZE;

  private static final int SINK = SOURCE + 1;

  private final double[][] capacities;

  /** Takes values under which every terminal has a degree of at least one. */
  CrowdedSets(List<Component> columns, double[] values) {
    int[] support = IntStream.range(0, values.length).filter(k -> values[k] > 0).toArray();
    int nodes = SINK + 1 + support.length;
    capacities = new double[nodes][nodes];
    Arrays.fill(capacities[SOURCE], 0, SOURCE, -1);
    int node = SINK;
    for (int column : support) {
      capacities[++node][SINK] = values[column];
      for (int terminal : Component.members(columns.get(column).terminals())) {
        capacities[SOURCE][terminal] += values[column];
        capacities[terminal][node] = Double.POSITIVE_INFINITY;
      }
    }
  }

  /** Returns the most crowded set whose first terminal is given, so no two calls find the same. */
  long startingAt(int terminal) {
    double[][] residual = Arrays.stream(capacities).map(double[]::clone).toArray(double[][]::new);
    Arrays.fill(residual[SOURCE], 0, terminal, 0);
    residual[SOURCE][terminal] = Double.POSITIVE_INFINITY;
    int[] parents = search(residual);
    while (parents[SINK] != Network.NONE) {
      augment(residual, parents);
      parents = search(residual);
    }
    long set = 0;
    for (int node = 0; node < SOURCE; node++) {
      set |= parents[node] == Network.NONE ? 0 : 1L << node;
    }
    return set;
  }

  private static int[] search(double[][] residual) {
    int[] parents = new int[residual.length];
    Arrays.fill(parents, Network.NONE);
    parents[SOURCE] = SOURCE;
    int[] queue = new int[residual.length];
    queue[0] = SOURCE;
    for (int head = 0, tail = 1; head < tail && parents[SINK] == Network.NONE; head++) {
      for (int next = 0; next < residual.length; next++) {
        if (parents[next] == Network.NONE && residual[queue[head]][next] > EMPTY) {
          parents[next] = queue[head];
          queue[tail++] = next;
        }
      }
    }
    return parents;
  }

  private static void augment(double[][] residual, int[] parents) {
    double flow = Double.POSITIVE_INFINITY;
    for (int node = SINK; node != SOURCE; node = parents[node]) {
      flow = Math.min(flow, residual[parents[node]][node]);
    }
    for (int node = SINK; node != SOURCE; node = parents[node]) {
      residual[parents[node]][node] -= flow;
      residual[node][parents[node]] += flow;
    }
  }
}
