package io.stableshare.singlesource;

import io.stableshare.graph.SingleSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One player's side of a pass: what she has paid, and how much more she would pay before leaving.
 *
 * <p>Her search has a centre on each vertex of her path, at what she pays up to there. Its distance
 * to a vertex further up is then the price of her cheapest way to it that avoids the open edges.
 * This stands in for the paper's auxiliary graph.
 */
final class Payer {
  private static final int NONE = WorkingTree.NONE;

  private final SingleSource source;
  private final WorkingTree tree;
  private final Allowances allowances;
  private final int leaf;
  private final List<Payment> payments = new ArrayList<>();
  private ResumableSearch search;
  private long paid;

  /** The highest node of her path that the search knows of. */
  private int reached;

  /** Whether she has stayed within all allowances, so that safe nodes need not be centres. */
  private boolean isWithinAllowances = true;

  private boolean hasSkippedCentres;
  private int nearestVertexAbove = NONE;

  /** What she pays for the last step of her path up to a node. */
  private record Payment(int upTo, long amount) {}

  Payer(SingleSource source, WorkingTree tree, Allowances allowances, int leaf) {
    this.allowances = allowances;
    this.source = source;
    this.tree = tree;
    this.leaf = leaf;
    search = startAtLeaf();
  }

  int player() {
    return tree.player(leaf);
  }

  /** Returns the lesser of {@code wanted} and the paper's Δ, for the edge above an open node. */
  long offer(int openNode, long wanted) {
    isWithinAllowances &= wanted <= allowances.above(openNode) && !tree.isChanged();
    if (hasSkippedCentres && !isWithinAllowances) {
      startOver();
    }
    forgetRemovedNodes();
    climbTo(openNode);
    nearestVertexAbove = search.growTo(paid + wanted, vertex -> tree.isAbove(vertex, openNode));
    return nearestVertexAbove == NONE ? wanted : search.distance(nearestVertexAbove) - paid;
  }

  /** Returns the way out that kept her last offer below what was wanted. */
  Deviation deviation() {
    IntStream.Builder path = IntStream.builder();
    int at = nearestVertexAbove;
    for (int edge = search.lastEdge(at); edge != NONE; edge = search.lastEdge(at)) {
      path.add(edge);
      at = source.towardsRoot().opposite(edge, at);
    }
    int from = search.distance(at) == 0 && !isOnPath(at) ? leaf : tree.node(at);
    long cost = search.distance(nearestVertexAbove) - search.distance(at);
    return new Deviation(from, tree.node(nearestVertexAbove), cost, path.build().toArray());
  }

  /** A centre off her path is another terminal of her group. */
  private boolean isOnPath(int vertex) {
    int node = leaf;
    while (node != reached && tree.vertex(node) != vertex) {
      node = tree.parent(node);
    }
    return tree.vertex(node) == vertex;
  }

  /** Pays for the step from a node of her path to its parent. */
  void pay(int node, long amount) {
    forgetRemovedNodes();
    climbTo(node);
    if (amount > 0) {
      payments.add(new Payment(tree.parent(node), amount));
      paid += amount;
    }
    climbTo(tree.parent(node));
  }

  private void climbTo(int node) {
    while (reached != node) {
      reached = tree.parent(reached);
      if (isWithinAllowances && allowances.isSafe(reached)) {
        hasSkippedCentres = true;
      } else {
        search.addCentre(tree.vertex(reached), paid);
      }
    }
  }

  /**
   * Once her subtree hangs elsewhere, the part of her path that was given up must leave the search.
   */
  private void forgetRemovedNodes() {
    if (tree.isRemoved(reached)) {
      startOver();
    }
  }

  private void startOver() {
    hasSkippedCentres = false;
    payments.removeIf(payment -> tree.isRemoved(payment.upTo));
    search = startAtLeaf();
    for (Payment payment : payments) {
      while (tree.parent(reached) != payment.upTo) {
        climbTo(tree.parent(reached));
      }
      paid += payment.amount;
      climbTo(payment.upTo);
    }
  }

  private ResumableSearch startAtLeaf() {
    ResumableSearch fresh = new ResumableSearch(source);
    for (int terminal : source.terminals(tree.player(leaf))) {
      fresh.addCentre(terminal, 0);
    }
    reached = leaf;
    paid = 0;
    return fresh;
  }
}
