package io.stableshare.approx.directed;

import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;

/**
 * Local search on an arborescence. A <em>key vertex</em> is a terminal or a fork. One move cuts the
 * path above a key vertex; the other removes a fork with all paths that meet there. The subtrees
 * that fall off are then joined again by shortest paths, which may run through any of them.
 */
final class ArborescenceMoves {
  /**
   * How many vertices a search may settle, round by round. A search spreads through its own subtree
   * for nothing, so a few moves near the root could use up the work that all others need.
   */
  private static final int[] REACHES = {100, 1000, Integer.MAX_VALUE};

  private final Digraph graph;
  private final DraftArborescence draft;
  private final ShortestPaths search;
  private final IntToLongFunction addedCost = this::addedCost;

  /** The last search that found a vertex to be cut off from the root. */
  private final int[] looseInSearch;

  private int searches;
  private int reach;
  private boolean reachFellShort;
  private long work;

  ArborescenceMoves(Digraph graph, DraftArborescence draft) {
    this.graph = graph;
    this.draft = draft;
    search = new ShortestPaths(graph.up);
    looseInSearch = new int[graph.up.vertexCount()];
  }

  long work() {
    return work;
  }

  /** Goes round the vertices until no move lowers the cost, or until told to stop. */
  void descend(int[] order, BooleanSupplier stop) {
    for (int nextReach : REACHES) {
      reach = nextReach;
      reachFellShort = false;
      descendWithinReach(order, stop);
      long cost = draft.cost();
      BranchPruning.prune(graph, draft);
      if (stop.getAsBoolean() || (!reachFellShort && draft.cost() == cost)) {
        return;
      }
    }
  }

  private void descendWithinReach(int[] order, BooleanSupplier stop) {
    draft.commit();
    for (int k = 0, idle = 0; idle < order.length; k = (k + 1) % order.length, idle++) {
      int vertex = order[k];
      work++;
      if (isKey(vertex)) {
        if (stop.getAsBoolean()) {
          return;
        }
        if (rejoin(vertex) || (!graph.isTerminal(vertex) && rejoin(draft.children(vertex)))) {
          idle = -1;
        }
      }
    }
  }

  private boolean isKey(int vertex) {
    return draft.arcAbove(vertex) != Network.NONE
        && (graph.isTerminal(vertex) || draft.childCount(vertex) > 1);
  }

  /** Cuts subtrees off and joins them again, and keeps the result if it is cheaper. */
  private boolean rejoin(int... tops) {
    long before = draft.cost();
    for (int top : tops) {
      draft.cutAbove(top);
    }
    for (int top : tops) {
      boolean loose = draft.arcAbove(top) == Network.NONE && draft.isNeeded(top);
      if (loose && !join(top, before - draft.cost())) {
        draft.rollBack();
        return false;
      }
    }
    boolean cheaper = draft.cost() < before;
    if (cheaper) {
      draft.commit();
    } else {
      draft.rollBack();
    }
    return cheaper;
  }

  private boolean join(int top, long budget) {
    searches++;
    search.reset();
    search.addSource(top, 0);
    for (int settled = 0; search.nextDistance() < budget; settled++) {
      if (settled == reach) {
        reachFellShort = true;
        return false;
      }
      int vertex = search.settleNext(addedCost);
      work += 1 + graph.up.endArc(vertex) - graph.up.firstArc(vertex);
      if (hangsOnRoot(vertex)) {
        draft.graft(search.pathBack(vertex));
        return true;
      }
    }
    return false;
  }

  /** An arc of the tree is paid for, and one that turns such an arc round replaces it. */
  private long addedCost(int arc) {
    int tail = graph.down.tail(arc);
    int head = graph.down.head(arc);
    if (draft.arcAbove(head) == arc) {
      return 0;
    }
    long replaced = draft.parent(tail) == head ? graph.cost(draft.arcAbove(tail)) : 0;
    return Math.max(0, graph.cost(arc) - replaced);
  }

  /** A search ends at the first yes, so only a no needs remembering. */
  private boolean hangsOnRoot(int vertex) {
    for (int at = vertex;
        at != Network.NONE && looseInSearch[at] != searches;
        at = draft.parent(at)) {
      if (at == graph.root) {
        return true;
      }
      looseInSearch[at] = searches;
      work++;
    }
    return false;
  }
}
