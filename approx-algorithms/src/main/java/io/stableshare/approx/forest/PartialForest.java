package io.stableshare.approx.forest;

import io.stableshare.api.Profile;
import io.stableshare.graph.Network;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The trees of a forest under construction. Each operation takes time in proportion to the forest,
 * however large the network is.
 *
 * <p>Both ends of a pair get the same random 64-bit mark, so the exclusive or over a set of
 * vertices is zero if it separates no pair, and otherwise with probability 2⁻⁶⁴. Even that would
 * not go unnoticed, because a {@link Profile} checks its paths.
 */
final class PartialForest {
  private final Network network;
  private final long[] marks;
  private final int[] parents;
  private final int[] sizes;
  private final long[] sums;
  private final int[] degrees;

  /** The exclusive or of a vertex's edges, which at a leaf is its only edge. */
  private final int[] links;

  private final boolean[] isNeeded;
  private final boolean[] isListed;
  private final int[] listed;
  private int listedCount;

  PartialForest(ForestProblem problem, SplittableRandom random) {
    network = problem.network();
    marks = new long[network.vertexCount()];
    for (int pair = 0; pair < problem.demands().edgeCount(); pair++) {
      long mark = random.nextLong();
      marks[problem.demands().tail(pair)] ^= mark;
      marks[problem.demands().head(pair)] ^= mark;
    }
    parents = IntStream.range(0, marks.length).toArray();
    sizes = new int[marks.length];
    sums = marks.clone();
    degrees = new int[marks.length];
    links = new int[marks.length];
    isNeeded = new boolean[network.edgeCount()];
    isListed = new boolean[marks.length];
    listed = new int[marks.length];
  }

  /** Puts every vertex on its own again. */
  void clear() {
    while (listedCount > 0) {
      int vertex = listed[--listedCount];
      isListed[vertex] = false;
      parents[vertex] = vertex;
      sums[vertex] = marks[vertex];
      sizes[vertex] = 0;
      degrees[vertex] = 0;
      links[vertex] = 0;
    }
  }

  /** Returns the vertex that names a vertex's piece. */
  int of(int vertex) {
    int at = vertex;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Returns a piece's number of edges. */
  int size(int piece) {
    return sizes[piece];
  }

  /** Returns whether a piece separates a pair. */
  boolean isActive(int piece) {
    return sums[piece] != 0;
  }

  /** Adds an edge unless it closes a cycle, and returns whether it did. */
  boolean add(int edge) {
    int first = of(network.tail(edge));
    int second = of(network.head(edge));
    if (first == second) {
      return false;
    }
    int kept = sizes[first] >= sizes[second] ? first : second;
    int absorbed = first ^ second ^ kept;
    parents[absorbed] = kept;
    sizes[kept] += sizes[absorbed] + 1;
    sums[kept] ^= sums[absorbed];
    attach(network.tail(edge), edge);
    attach(network.head(edge), edge);
    return true;
  }

  private void attach(int vertex, int edge) {
    degrees[vertex]++;
    links[vertex] ^= edge;
    if (!isListed[vertex]) {
      isListed[vertex] = true;
      listed[listedCount++] = vertex;
    }
  }

  /** Peels the trees from their leaves. Afterwards only {@link #isNeeded} works, until cleared. */
  void findNeededEdges() {
    for (int k = 0; k < listedCount; k++) {
      sums[listed[k]] = marks[listed[k]];
    }
    for (int k = 0; k < listedCount; k++) {
      for (int leaf = listed[k]; degrees[leaf] == 1; ) {
        int edge = links[leaf];
        int inner = network.opposite(edge, leaf);
        isNeeded[edge] = sums[leaf] != 0;
        degrees[leaf] = 0;
        degrees[inner]--;
        links[inner] ^= edge;
        sums[inner] ^= sums[leaf];
        leaf = inner;
      }
    }
  }

  /** Returns whether an added edge lies between the ends of some pair. */
  boolean isNeeded(int edge) {
    return isNeeded[edge];
  }
}
