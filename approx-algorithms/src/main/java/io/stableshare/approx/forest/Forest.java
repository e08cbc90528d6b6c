package io.stableshare.approx.forest;

import io.stableshare.graph.MinHeap;
import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A Steiner forest, and a draft of the next one that is either adopted or dropped. */
final class Forest {
  final PartialForest pieces;
  private final Network network;
  private final long[] costs;
  private final boolean[] isDrafted;
  private final int[] degrees;
  private final MinHeap additions = new MinHeap();

  /** Both lists are kept cheapest edge first, so Kruskal's algorithm needs no sorting. */
  private int[] edges;

  private int[] draft;
  private int size;
  private long cost;

  /** Starts from edges that join all pairs. */
  Forest(ForestProblem problem, long[] costs, int[] start, SplittableRandom random) {
    this.costs = costs;
    network = problem.network();
    pieces = new PartialForest(problem, random);
    isDrafted = new boolean[costs.length];
    degrees = new int[network.vertexCount()];
    draft = new int[degrees.length];
    edges = new int[degrees.length];
    Arrays.stream(start).forEach(this::add);
    adoptWithin(Long.MAX_VALUE);
  }

  long cost() {
    return cost;
  }

  int size() {
    return size;
  }

  int edge(int index) {
    return edges[index];
  }

  int[] edges() {
    return Arrays.copyOf(edges, size);
  }

  /** Returns a vertex's degree in the forest, whatever the draft. */
  int degree(int vertex) {
    return degrees[vertex];
  }

  boolean isDrafted(int edge) {
    return isDrafted[edge];
  }

  /** Adds an edge to the draft, which may then hold cycles. */
  void add(int edge) {
    if (!isDrafted[edge]) {
      isDrafted[edge] = true;
      additions.add(edge, costs[edge]);
    }
  }

  /** Takes one of the forest's edges out of the draft. */
  void remove(int edge) {
    isDrafted[edge] = false;
  }

  /** Lets {@link #pieces} show what is left of the forest. */
  void findPieces() {
    pieces.clear();
    for (int k = 0; k < size; k++) {
      if (isDrafted[edges[k]]) {
        pieces.add(edges[k]);
      }
    }
  }

  /**
   * Takes the needed edges of the draft's minimum spanning forest, unless they cost more than a
   * limit. The draft must join all pairs.
   */
  void adoptWithin(long limit) {
    int spanning = span();
    pieces.findNeededEdges();
    int needed = 0;
    long total = 0;
    for (int k = 0; k < spanning; k++) {
      if (pieces.isNeeded(draft[k])) {
        total += costs[draft[k]];
        draft[needed++] = draft[k];
      }
    }
    if (total <= limit) {
      countDegrees(-1);
      int[] spare = edges;
      edges = draft;
      draft = spare;
      size = needed;
      cost = total;
      countDegrees(1);
    }
    dropDraft();
  }

  /** Makes the draft equal to the forest. */
  void dropDraft() {
    while (!additions.isEmpty()) {
      isDrafted[additions.removeMin()] = false;
    }
    for (int k = 0; k < size; k++) {
      isDrafted[edges[k]] = true;
    }
  }

  /** Among equals a new edge goes first, so that the search drifts across plateaus. */
  private int span() {
    pieces.clear();
    int count = 0;
    for (int k = 0; k < size || !additions.isEmpty(); ) {
      boolean isNew = k == size || additions.minKey() <= costs[edges[k]];
      int edge = isNew ? additions.removeMin() : edges[k++];
      if (isDrafted[edge] && pieces.add(edge)) {
        draft[count++] = edge;
      }
      isDrafted[edge] = false;
    }
    return count;
  }

  private void countDegrees(int change) {
    for (int k = 0; k < size; k++) {
      degrees[network.tail(edges[k])] += change;
      degrees[network.head(edges[k])] += change;
    }
  }
}
