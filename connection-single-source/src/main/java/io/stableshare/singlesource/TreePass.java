package io.stableshare.singlesource;

import io.stableshare.api.SharePolicy;
import io.stableshare.api.Shares;
import io.stableshare.api.spi.FairSplit;
import io.stableshare.graph.SingleSource;
import io.stableshare.graph.SteinerTree;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of Algorithm 2 over a tree, from the leaves up. */
final class TreePass {
  private static final int NONE = WorkingTree.NONE;

  private final SingleSource source;
  private final WorkingTree tree;
  private final Allowances allowances;
  private final ShareCollector collector;
  private final FairSplit fairSplit;
  private final Shares.Builder shares;
  private final @Nullable Payer[] payers;
  private final int[] leafOf;

  /** The players in the order of their leaves, so that each subtree's are consecutive. */
  private final int[] playersInOrder;

  private final int[] leavesBefore;

  /** Who completed the payment of the edge last closed. */
  private @Nullable Payer lastPayer;

  private TreePass(SingleSource source, SteinerTree start, SharePolicy policy) {
    this.source = source;
    tree = new WorkingTree(source, start);
    allowances = policy == SharePolicy.FAIR ? Allowances.of(source, tree) : Allowances.none(tree);
    payers = new Payer[tree.size()];
    collector = new ShareCollector(tree, this::payerAt);
    fairSplit = new FairSplit(source.game());
    shares = Shares.builder(source.game());
    playersInOrder =
        IntStream.range(0, tree.size())
            .map(tree::player)
            .filter(player -> player != NONE)
            .toArray();
    leafOf = new int[source.game().players().size()];
    leavesBefore = new int[tree.size() + 1];
    for (int node = 0; node < tree.size(); node++) {
      leavesBefore[node + 1] = leavesBefore[node];
      if (tree.player(node) != NONE) {
        leafOf[tree.player(node)] = node;
        leavesBefore[node + 1]++;
      }
    }
  }

  static TreePass over(SingleSource source, SteinerTree start, SharePolicy policy) {
    TreePass pass = new TreePass(source, start, policy);
    for (int node = pass.tree.size() - 1; node > 0; node--) {
      pass.settle(node, policy);
    }
    return pass;
  }

  boolean changedTree() {
    return tree.isChanged();
  }

  /** Returns the shares of a pass that changed nothing, which are an equilibrium. */
  Shares shares() {
    return shares.build();
  }

  /** Returns edges that serve everybody, and cost less than the start if the tree has changed. */
  IntStream edges() {
    return tree.expand();
  }

  private void settle(int node, SharePolicy policy) {
    if (!continuesChain(node)) {
      lastPayer = null;
    }
    // Once the tree has changed, this pass's shares will be thrown away.
    boolean fair = policy == SharePolicy.FAIR && !tree.isChanged();
    if (tree.costAbove(node) == 0
        || (fair && splitFairly(node))
        || chargeLastPayer(node)
        || chargeNearest(node)) {
      tree.close(node);
    } else {
      deviate();
    }
  }

  private boolean continuesChain(int node) {
    return tree.firstChild(node) == node + 1 && tree.nextSibling(node + 1) == NONE;
  }

  private boolean splitFairly(int node) {
    int[] users =
        Arrays.copyOfRange(playersInOrder, leavesBefore[node], leavesBefore[tree.subtreeEnd(node)]);
    long[] split =
        fairSplit.split(
            tree.costAbove(node),
            users,
            (player, wanted) -> payerAt(leafOf[player]).offer(node, wanted));
    if (Arrays.stream(split).sum() < tree.costAbove(node)) {
      return false;
    }
    for (int k = 0; k < users.length; k++) {
      charge(payerAt(leafOf[users[k]]), node, split[k]);
    }
    return true;
  }

  /** Spares a long chain of edges from being searched for its users again and again. */
  private boolean chargeLastPayer(int node) {
    long cost = tree.costAbove(node);
    if (lastPayer == null || lastPayer.offer(node, cost) < cost) {
      return false;
    }
    charge(lastPayer, node, cost);
    return true;
  }

  private boolean chargeNearest(int node) {
    Optional<List<ShareCollector.Pledge>> pledges = collector.raise(node);
    for (ShareCollector.Pledge pledge : pledges.orElse(List.of())) {
      charge(pledge.payer(), node, pledge.amount());
      lastPayer = pledge.payer();
    }
    return pledges.isPresent();
  }

  private void charge(Payer payer, int node, long amount) {
    payer.pay(node, amount);
    shares.add(payer.player(), tree.edgeAbove(node), amount);
  }

  /**
   * Gives up the edge: each highest deviation vertex takes an auxiliary edge, paid by one player.
   */
  private void deviate() {
    Map<Payer, Deviation> deviations = collector.highestDeviations();
    collector.abandonedNodes().forEach(tree::remove);
    deviations.values().forEach(tree::hang);
    deviations.forEach(
        (payer, deviation) -> payer.pay(deviation.deviationVertex(), deviation.cost()));
    lastPayer = null;
  }

  private Payer payerAt(int leaf) {
    Payer payer = payers[leaf];
    if (payer == null) {
      payer = new Payer(source, tree, allowances, leaf);
      payers[leaf] = payer;
    }
    return payer;
  }
}
