package io.stableshare.approx.directed;

import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Drops every branch of an arborescence that costs more than its terminals would pay for paths of
 * their own from the root, and gives them those paths. No move of {@link ArborescenceMoves} parts
 * the terminals of a whole branch at once.
 */
final class BranchPruning {
  /** Above the cost of any tree. Sums stop here, so that they cannot overflow. */
  private static final long TOO_DEAR = 1L << 61;

  private BranchPruning() {}

  /** Takes linear time. Terminals that the draft lacks get their own paths too. */
  static void prune(Digraph graph, DraftArborescence draft) {
    int[] topDown = draft.topDown();
    long[] kept = new long[graph.down.vertexCount()];
    long[] alone = new long[kept.length];
    BitSet dropped = new BitSet();
    for (int k = topDown.length - 1; k > 0; k--) {
      int vertex = topDown[k];
      int parent = draft.parent(vertex);
      alone[vertex] += graph.isTerminal(vertex) ? graph.distanceFromRoot(vertex) : 0;
      kept[vertex] += graph.cost(draft.arcAbove(vertex));
      dropped.set(vertex, alone[vertex] < kept[vertex]);
      kept[parent] += Math.min(alone[vertex], kept[vertex]);
      alone[parent] = Math.min(TOO_DEAR, alone[parent] + alone[vertex]);
    }
    for (int k = 1; k < topDown.length; k++) {
      if (dropped.get(draft.parent(topDown[k]))) {
        dropped.set(topDown[k]);
      }
    }
    dropped.stream().forEach(draft::cutAbove);
    Arrays.stream(graph.terminals()).forEach(terminal -> joinAlone(graph, draft, terminal));
  }

  /** Follows a terminal's shortest path back until it meets the tree. */
  private static void joinAlone(Digraph graph, DraftArborescence draft, int terminal) {
    IntStream.Builder path = IntStream.builder();
    for (int at = terminal; at != graph.root && draft.arcAbove(at) == Network.NONE; ) {
      int arc = graph.lastArcFromRoot(at);
      path.add(arc);
      at = graph.down.tail(arc);
    }
    draft.graft(path.build().toArray());
  }
}
