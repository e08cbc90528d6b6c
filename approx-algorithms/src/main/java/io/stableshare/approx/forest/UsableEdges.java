package io.stableshare.approx.forest;

import io.stableshare.graph.Network;
import io.stableshare.graph.internal.Blocks;

/**
 * The edges that a simple path between given vertices can use: those of the blocks between them.
 * Confined to these, a search in a network of many small blocks sees only a few. Not thread-safe.
 */
final class UsableEdges {
  private final Blocks blocks;
  private final long[] openInRound;
  private long round = 1;

  /** Starts with none of an undirected network's edges. */
  UsableEdges(Network network) {
    blocks = new Blocks(network);
    openInRound = new long[blocks.count()];
  }

  void clear() {
    round++;
  }

  /** Adds the blocks between two vertices. */
  void add(int from, int to) {
    blocks.forEachBetween(from, to, block -> openInRound[block] = round);
  }

  boolean contains(int edge) {
    int block = blocks.blockOf(edge);
    return block != Network.NONE && openInRound[block] == round;
  }
}
