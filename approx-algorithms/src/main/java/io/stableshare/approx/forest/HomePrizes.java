package io.stableshare.approx.forest;

import io.stableshare.graph.Network;
import io.stableshare.graph.SingleSource;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** What it saves to join each vertex of a tree game to the root: its players' opt-outs. */
final class HomePrizes {
  /** The prize of a player who must connect. It is above the sum of a game's amounts. */
  static final long UNLIMITED = 1L << 60;

  private final SingleSource source;
  private final long[] prizes;

  /** Takes a game in which somebody needs a path. */
  HomePrizes(SingleSource source) {
    this.source = source;
    prizes = new long[source.fromRoot().vertexCount()];
    for (int player : source.travellers()) {
      int home = source.terminals(player)[0];
      prizes[home] = sum(prizes[home], source.game().optOut(player).orElse(UNLIMITED));
    }
  }

  int root() {
    return source.root();
  }

  long at(int vertex) {
    return prizes[vertex];
  }

  /**
   * Strong pruning: returns the edges of a forest's best subtree at the root. From the leaves up, a
   * branch goes unless the prizes that it keeps exceed its cost.
   */
  int[] bestSubtree(int[] forest) {
    Network network = source.fromRoot();
    BitSet unseen = new BitSet();
    Arrays.stream(forest).forEach(unseen::set);
    int[] topDown = new int[forest.length + 1];
    int[] edgeAbove = new int[prizes.length];
    topDown[0] = root();
    int size = 1;
    for (int k = 0; k < size; k++) {
      for (int arc = network.firstArc(topDown[k]); arc < network.endArc(topDown[k]); arc++) {
        if (unseen.get(network.edge(arc))) {
          unseen.clear(network.edge(arc));
          edgeAbove[network.target(arc)] = network.edge(arc);
          topDown[size++] = network.target(arc);
        }
      }
    }
    long[] worth = prizes.clone();
    IntStream.Builder kept = IntStream.builder();
    for (int k = size - 1; k > 0; k--) {
      int edge = edgeAbove[topDown[k]];
      long gain = worth[topDown[k]] - source.cost(edge);
      if (gain > 0) {
        int parent = network.opposite(edge, topDown[k]);
        worth[parent] = sum(worth[parent], gain);
        kept.add(edge);
      }
    }
    return withinReachOfRoot(kept.build().toArray());
  }

  /** Takes edges from the leaves up, and drops those below an edge that went. */
  private int[] withinReachOfRoot(int[] bottomUp) {
    Network network = source.fromRoot();
    BitSet reached = new BitSet();
    reached.set(root());
    IntStream.Builder tree = IntStream.builder();
    for (int k = bottomUp.length - 1; k >= 0; k--) {
      int edge = bottomUp[k];
      if (reached.get(network.tail(edge)) || reached.get(network.head(edge))) {
        reached.set(network.tail(edge));
        reached.set(network.head(edge));
        tree.add(edge);
      }
    }
    return tree.build().toArray();
  }

  private static long sum(long first, long second) {
    return Math.min(first + second, UNLIMITED);
  }
}
