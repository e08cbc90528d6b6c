package io.stableshare.approx.steiner.search;

import java.util.function.UnaryOperator;

/**
 * A smaller problem, made by deleting and contracting edges.
 *
 * @param fixedCost the cost of the contracted edges, plus the prizes given up
 * @param lift turns edges of the minor into those that they stand for, plus the contracted ones
 */
record Minor(SteinerGraph graph, long fixedCost, UnaryOperator<int[]> lift) {
  static Minor whole(SteinerGraph graph) {
    return new Minor(graph, 0, edges -> edges);
  }

  /** Returns a minor of this minor as one of the original. */
  Minor then(Minor next) {
    // Capturing the records would keep every graph on the way alive.
    UnaryOperator<int[]> outer = lift;
    UnaryOperator<int[]> inner = next.lift;
    return new Minor(
        next.graph, fixedCost + next.fixedCost, edges -> outer.apply(inner.apply(edges)));
  }
}
