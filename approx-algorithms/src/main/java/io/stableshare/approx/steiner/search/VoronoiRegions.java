package io.stableshare.approx.steiner.search;

import io.stableshare.graph.MinHeap;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The Voronoi regions of a tree's nodes. Some can be freed and shared out among their neighbours,
 * which holds until the next are freed.
 */
final class VoronoiRegions {
  static final int NONE = Network.NONE;

  private final SteinerGraph graph;
  private final Network network;
  private final ShortestPaths search;
  private final int[] bases;
  private final int[] nextInRegion;
  private final IntList freed = new IntList();
  private final MinHeap queue = new MinHeap();
  private final boolean[] isFreed;
  private final long[] newDistances;
  private final int[] newBases;
  private final int[] newLastEdges;
  private long work;

  /** Hears of an edge between two regions, and the length of the path through it. */
  @FunctionalInterface
  interface Boundary {
    void meet(int edge, long length);
  }

  VoronoiRegions(SteinerGraph graph, ShortestPaths search) {
    this.graph = graph;
    this.search = search;
    network = graph.network;
    bases = new int[graph.vertexCount()];
    nextInRegion = new int[bases.length];
    isFreed = new boolean[bases.length];
    newDistances = new long[bases.length];
    newBases = new int[bases.length];
    newLastEdges = new int[bases.length];
  }

  /** Grows the regions far enough to find every path between nodes that is shorter than a limit. */
  int[] grow(KeyTree tree, long limit) {
    restore();
    search.reset();
    Arrays.fill(bases, NONE);
    for (int node = 0; node < tree.size(); node++) {
      bases[tree.vertexAt[node]] = node;
      nextInRegion[tree.vertexAt[node]] = NONE;
      search.addSource(tree.vertexAt[node], 0);
    }
    IntList reached = new IntList();
    while (search.nextDistance() <= limit / 2) {
      int vertex = search.settleNext(graph.costs);
      int centre = search.source(vertex);
      reached.add(vertex);
      work += graph.degree(vertex);
      if (centre != vertex) {
        bases[vertex] = bases[centre];
        nextInRegion[vertex] = nextInRegion[centre];
        nextInRegion[centre] = vertex;
      }
    }
    return reached.toArray();
  }

  /** Returns the node whose region holds a vertex, or {@link #NONE}. */
  int base(int vertex) {
    return isFreed[vertex] ? newBases[vertex] : bases[vertex];
  }

  long distance(int vertex) {
    return isFreed[vertex] ? newDistances[vertex] : search.distance(vertex);
  }

  /** Adds the vertices from one to the centre of its region. */
  void trace(int vertex, IntList path) {
    for (int at = vertex; at != NONE; ) {
      path.add(at);
      int edge = isFreed[at] ? newLastEdges[at] : search.lastEdge(at);
      at = edge == NONE ? NONE : network.opposite(edge, at);
    }
  }

  void restore() {
    while (freed.size() > 0) {
      isFreed[freed.removeLast()] = false;
    }
  }

  void free(int centre) {
    for (int vertex = centre; vertex != NONE; vertex = nextInRegion[vertex]) {
      freed.add(vertex);
      isFreed[vertex] = true;
      newBases[vertex] = NONE;
    }
  }

  /**
   * Extends the regions of usable nodes over the freed vertices, and reports new boundary edges.
   */
  void repair(long limit, IntPredicate isUsable, Boundary boundary) {
    for (int k = 0; k < freed.size(); k++) {
      int vertex = freed.get(k);
      newDistances[vertex] = limit / 2 + 1;
      if (search.distance(vertex) < newDistances[vertex]) {
        enterFromOutside(vertex, isUsable);
      }
    }
    while (!queue.isEmpty()) {
      long distance = queue.minKey();
      int vertex = queue.removeMin();
      if (distance == newDistances[vertex]) {
        settle(vertex, limit, boundary);
      }
    }
  }

  private void enterFromOutside(int vertex, IntPredicate isUsable) {
    work += graph.degree(vertex);
    for (int arc = network.firstArc(vertex), end = network.endArc(vertex); arc < end; arc++) {
      int next = network.target(arc);
      if (!isFreed[next] && bases[next] != NONE) {
        long through = search.distance(next) + graph.arcCost(arc);
        if (through < newDistances[vertex] && isUsable.test(bases[next])) {
          label(vertex, through, bases[next], arc);
        }
      }
    }
    if (newBases[vertex] != NONE) {
      queue.add(vertex, newDistances[vertex]);
    }
  }

  private void settle(int vertex, long limit, Boundary boundary) {
    work += graph.degree(vertex);
    for (int arc = network.firstArc(vertex), end = network.endArc(vertex); arc < end; arc++) {
      int next = network.target(arc);
      long through = newDistances[vertex] + graph.arcCost(arc);
      if (isFreed[next] && through < newDistances[next]) {
        label(next, through, newBases[vertex], arc);
        queue.add(next, through);
      } else if (base(next) != NONE
          && base(next) != newBases[vertex]
          && through + distance(next) < limit
          && (!isFreed[next] || newDistances[next] <= newDistances[vertex])) {
        boundary.meet(network.edge(arc), through + distance(next));
      }
    }
  }

  private void label(int vertex, long distance, int base, int arc) {
    newDistances[vertex] = distance;
    newBases[vertex] = base;
    newLastEdges[vertex] = network.edge(arc);
  }

  /** Returns the arcs looked at since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }
}
