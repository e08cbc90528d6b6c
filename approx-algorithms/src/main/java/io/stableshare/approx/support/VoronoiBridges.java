package io.stableshare.approx.support;

import io.stableshare.graph.MinHeap;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.function.IntToLongFunction;

/**
 * The edges between Voronoi regions, which hold a minimum spanning tree of the regions' centres.
 */
public final class VoronoiBridges {
  private VoronoiBridges() {}

  /** Returns those of a finished search, by the length of the path they make between sources. */
  public static MinHeap between(ShortestPaths regions, Network network, IntToLongFunction cost) {
    MinHeap bridges = new MinHeap();
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      int tail = network.tail(edge);
      int head = network.head(edge);
      if (regions.distance(tail) != ShortestPaths.UNREACHED
          && regions.source(tail) != regions.source(head)) {
        bridges.add(edge, regions.distance(tail) + cost.applyAsLong(edge) + regions.distance(head));
      }
    }
    return bridges;
  }
}
