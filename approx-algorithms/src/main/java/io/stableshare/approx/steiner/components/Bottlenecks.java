package io.stableshare.approx.steiner.components;

import java.util.Arrays;

/** A minimum spanning tree of the terminals, kept as the longest link between each two. */
final class Bottlenecks {
  private final long[][] longest;

  /** Starts without any link. */
  Bottlenecks(int terminalCount) {
    longest = new long[terminalCount][terminalCount];
    for (int terminal = 0; terminal < terminalCount; terminal++) {
      Arrays.fill(longest[terminal], Long.MAX_VALUE);
      longest[terminal][terminal] = 0;
    }
  }

  /** Offers the tree a link, which replaces the longest one of the cycle that it closes. */
  void add(int from, int to, long length) {
    for (int a = 0; a < longest.length; a++) {
      for (int b = 0; b < longest.length; b++) {
        long byLink = Math.max(length, Math.max(longest[a][from], longest[to][b]));
        if (byLink < longest[a][b]) {
          longest[a][b] = byLink;
          longest[b][a] = byLink;
        }
      }
    }
  }

  /** Returns the length of the links that a component makes needless, less its cost. */
  long gain(Component component) {
    int[] terminals = Component.members(component.terminals());
    long saved = 0;
    // Bottlenecks are an ultrametric, where joining each to the nearest earlier one is optimal.
    for (int k = 1; k < terminals.length; k++) {
      long nearest = Long.MAX_VALUE;
      for (int earlier = 0; earlier < k; earlier++) {
        nearest = Math.min(nearest, longest[terminals[k]][terminals[earlier]]);
      }
      saved += nearest;
    }
    return saved - component.cost();
  }
}
