package io.stableshare.approx.directed;

import io.stableshare.approx.support.DualAscent;
import io.stableshare.graph.MinHeap;
import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Builds the tree that a dual ascent has paid for. The terminals join in the reverse of the order
 * in which they stopped growing, each where its growth first touched the tree, so that the tree
 * crosses few of the dual's cuts twice.
 *
 * <p>Shortest paths cannot find a branch that many terminals paid for together if each has a
 * cheaper way of its own. Here each takes the branch, because it was paid for first.
 */
final class AscentReplay {
  private final Digraph graph;
  private final DualAscent ascent;
  private final long[] reducedCosts;
  private final DraftArborescence draft;
  private final MinHeap earliestFirst = new MinHeap();

  /** The terminal whose search last came to a vertex, and the arc by which it came. */
  private final int[] seenBy;

  private final int[] arcBelow;
  private long work;

  AscentReplay(Digraph graph, DualAscent ascent) {
    this.graph = graph;
    this.ascent = ascent;
    reducedCosts = ascent.reducedCosts();
    draft = new DraftArborescence(graph);
    seenBy = new int[graph.up.vertexCount()];
    arcBelow = new int[seenBy.length];
    Arrays.fill(seenBy, Network.NONE);
  }

  long work() {
    return work;
  }

  /** Returns the tree, or nothing if told to stop. Terminals that were still growing go first. */
  Optional<DraftArborescence> build(BooleanSupplier stop) {
    int[] retired = ascent.retired();
    BitSet done = new BitSet();
    Arrays.stream(retired).forEach(done::set);
    int[] order =
        IntStream.concat(
                Arrays.stream(retired),
                Arrays.stream(graph.terminals()).filter(terminal -> !done.get(terminal)))
            .toArray();
    for (int k = order.length - 1; k >= 0; k--) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      join(order[k]);
    }
    return Optional.of(draft);
  }

  private void join(int terminal) {
    earliestFirst.clear();
    int at = terminal;
    while (at != graph.root && draft.arcAbove(at) == Network.NONE) {
      seenBy[at] = terminal;
      offerArcsInto(at, terminal);
      while (seenBy[at] == terminal) {
        int arc = earliestFirst.removeMin();
        at = graph.down.tail(arc);
        if (seenBy[at] != terminal) {
          arcBelow[at] = arc;
        }
      }
    }
    IntStream.Builder path = IntStream.builder();
    for (; at != terminal; at = graph.down.head(arcBelow[at])) {
      path.add(arcBelow[at]);
    }
    draft.graft(path.build().toArray());
  }

  /** Arcs that are not paid for come last. They are needed only if the ascent was cut short. */
  private void offerArcsInto(int vertex, int terminal) {
    Network up = graph.up;
    work += 1 + up.endArc(vertex) - up.firstArc(vertex);
    for (int in = up.firstArc(vertex); in < up.endArc(vertex); in++) {
      int arc = up.edge(in);
      if (seenBy[up.target(in)] != terminal) {
        earliestFirst.add(
            arc,
            reducedCosts[arc] == 0 ? ascent.tightSince(arc) : graph.arcCount() + reducedCosts[arc]);
      }
    }
  }
}
