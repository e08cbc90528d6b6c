package io.stableshare.nsp;

import io.stableshare.graph.Network;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Undoes series and parallel steps in a block until only the ends of its first edge are left. */
final class BlockContraction {
  private final Network block;
  private final int[] edgeIds;

  /** Filled in on demand, so that a large block that does not contract is refused quickly. */
  private final Map<Integer, Map<Integer, Part>> links = new HashMap<>();

  private BlockContraction(Network block, int[] edgeIds) {
    this.block = block;
    this.edgeIds = edgeIds;
  }

  /**
   * Returns a block as one part between its vertices 0 and 1, which an edge must join, or nothing
   * if it is not series-parallel.
   */
  static Optional<Part> of(Network block, int[] edgeIds) {
    return new BlockContraction(block, edgeIds).run();
  }

  private Optional<Part> run() {
    Deque<Integer> candidates = new ArrayDeque<>();
    IntStream.range(0, block.vertexCount())
        .filter(this::hasTwoNeighboursAtFirst)
        .forEach(candidates::add);
    int left = block.vertexCount();
    while (!candidates.isEmpty()) {
      int middle = candidates.remove();
      if (middle > 1 && linksOf(middle).size() == 2) {
        candidates.addAll(linksOf(middle).keySet());
        bypass(middle);
        left--;
      }
    }
    return left == 2 ? Optional.ofNullable(linksOf(0).get(1)) : Optional.empty();
  }

  private boolean hasTwoNeighboursAtFirst(int vertex) {
    int first = block.target(block.firstArc(vertex));
    int second = first;
    for (int arc = block.firstArc(vertex); arc < block.endArc(vertex); arc++) {
      int next = block.target(arc);
      if (next != first && next != second && second != first) {
        return false;
      }
      second = next == first ? second : next;
    }
    return true;
  }

  private void bypass(int middle) {
    List<Map.Entry<Integer, Part>> sides = List.copyOf(linksOf(middle).entrySet());
    int start = sides.get(0).getKey();
    int end = sides.get(1).getKey();
    Part series = new Part.Series(start, sides.get(0).getValue(), middle, sides.get(1).getValue());
    linksOf(start).remove(middle);
    linksOf(end).remove(middle);
    linksOf(end).put(start, linksOf(start).merge(end, series, Part.Parallel::new));
    links.put(middle, Map.of());
  }

  private Map<Integer, Part> linksOf(int vertex) {
    return links.computeIfAbsent(vertex, this::firstLinks);
  }

  private Map<Integer, Part> firstLinks(int vertex) {
    Map<Integer, Part> parts = new HashMap<>();
    for (int arc = block.firstArc(vertex); arc < block.endArc(vertex); arc++) {
      parts.merge(block.target(arc), new Part.Edge(edgeIds[block.edge(arc)]), Part.Parallel::new);
    }
    return parts;
  }
}
