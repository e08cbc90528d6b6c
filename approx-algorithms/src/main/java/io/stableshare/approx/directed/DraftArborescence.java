package io.stableshare.approx.directed;

import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.BitSet;

/** An arborescence under repair: subtrees can be cut off and grafted on, and changes undone. */
final class DraftArborescence {
  private final Digraph graph;
  private final Network down;
  private final int[] arcAbove;
  private final int[] childCount;

  /** Pairs of a vertex and the arc that was above it. */
  private int[] journal = new int[64];

  private int journalSize;
  private long cost;

  DraftArborescence(Digraph graph) {
    this.graph = graph;
    down = graph.down;
    arcAbove = new int[down.vertexCount()];
    childCount = new int[arcAbove.length];
    Arrays.fill(arcAbove, Network.NONE);
  }

  DraftArborescence(Digraph graph, Arborescence tree) {
    this(graph);
    tree.arcs().stream().forEach(arc -> link(down.head(arc), arc));
  }

  long cost() {
    return cost;
  }

  int arcAbove(int vertex) {
    return arcAbove[vertex];
  }

  int parent(int vertex) {
    return arcAbove[vertex] == Network.NONE ? Network.NONE : down.tail(arcAbove[vertex]);
  }

  int childCount(int vertex) {
    return childCount[vertex];
  }

  int[] children(int vertex) {
    int[] children = new int[childCount[vertex]];
    for (int out = down.firstArc(vertex), found = 0; found < children.length; out++) {
      if (arcAbove[down.target(out)] == down.edge(out)) {
        children[found++] = down.target(out);
      }
    }
    return children;
  }

  /** Returns the root and all that hangs on it, each vertex after its parent. */
  int[] topDown() {
    int[] order = new int[arcAbove.length];
    order[0] = graph.root;
    int size = 1;
    for (int k = 0; k < size; k++) {
      for (int child : children(order[k])) {
        order[size++] = child;
      }
    }
    return Arrays.copyOf(order, size);
  }

  /** Returns the arc by which a terminal's path leaves the root, if no other terminal uses it. */
  int firstArcIfAlone(int terminal) {
    int at = terminal;
    while (childCount[parent(at)] == 1
        && parent(at) != graph.root
        && !graph.isTerminal(parent(at))) {
      at = parent(at);
    }
    return childCount[terminal] == 0 && parent(at) == graph.root ? arcAbove[at] : Network.NONE;
  }

  boolean isNeeded(int vertex) {
    return childCount[vertex] > 0 || graph.isTerminal(vertex);
  }

  /** Cuts a subtree off, with the path that served it alone. */
  void cutAbove(int vertex) {
    int parent = parent(vertex);
    change(vertex, Network.NONE);
    prune(parent);
  }

  /** Makes each arc of a path the one above its head, and drops what that leaves unneeded. */
  void graft(int[] path) {
    int[] formerParents = new int[path.length];
    for (int k = 0; k < path.length; k++) {
      formerParents[k] = parent(down.head(path[k]));
      change(down.head(path[k]), path[k]);
    }
    for (int parent : formerParents) {
      prune(parent);
    }
  }

  private void prune(int leaf) {
    for (int at = leaf; at != Network.NONE && !isNeeded(at); ) {
      int parent = parent(at);
      change(at, Network.NONE);
      at = parent;
    }
  }

  void commit() {
    journalSize = 0;
  }

  /** Undoes all changes since the last commit. */
  void rollBack() {
    for (; journalSize > 0; journalSize -= 2) {
      link(journal[journalSize - 2], journal[journalSize - 1]);
    }
  }

  /** Sets the arc above a vertex, or {@link Network#NONE}, and prunes nothing. */
  void change(int vertex, int arc) {
    if (journalSize == journal.length) {
      journal = Arrays.copyOf(journal, 2 * journalSize);
    }
    journal[journalSize++] = vertex;
    journal[journalSize++] = arcAbove[vertex];
    link(vertex, arc);
  }

  private void link(int vertex, int arc) {
    if (arcAbove[vertex] != Network.NONE) {
      childCount[parent(vertex)]--;
      cost -= graph.cost(arcAbove[vertex]);
    }
    arcAbove[vertex] = arc;
    if (arc != Network.NONE) {
      childCount[parent(vertex)]++;
      cost += graph.cost(arc);
    }
  }

  Arborescence toArborescence() {
    BitSet arcs = new BitSet(graph.arcCount());
    Arrays.stream(arcAbove).filter(arc -> arc != Network.NONE).forEach(arcs::set);
    return new Arborescence(arcs, cost);
  }
}
