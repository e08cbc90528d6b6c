package io.stableshare.singlesource;

import io.stableshare.api.Game;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Core shares: each edge is paid from what its users have left of their {@link CreditTotals}, as
 * far as they would stay. They pay in proportion, which reads well on a bill, or one after another,
 * which gives the same totals with few payers for each edge.
 */
final class SplitByCredit implements EdgeSplit {
  private final WorkingTree tree;
  private final LeafOrder order;
  private final boolean inTurn;
  private final long[] totals;
  private final long[] left;
  private final BitSet hasSomeLeft = new BitSet();

  SplitByCredit(Game game, WorkingTree tree, double[] credits, boolean inTurn) {
    this.tree = tree;
    this.inTurn = inTurn;
    order = new LeafOrder(tree);
    totals = CreditTotals.of(game, tree, order, credits);
    left = totals.clone();
    IntStream.range(0, left.length).filter(rank -> left[rank] > 0).forEach(hasSomeLeft::set);
  }

  @Override
  public Optional<List<ShareCollector.Pledge>> split(int node, IntFunction<Payer> payerAt) {
    Bidding bidding = new Bidding(node, payerAt);
    if (inTurn) {
      bidding.askInTurn();
    } else {
      bidding.askInProportion(rank -> left[rank], rank -> left[rank]);
    }
    // Where some would leave, or rounding is short, the others take up the rest.
    bidding.askInProportion(rank -> totals[rank] + 1, rank -> Long.MAX_VALUE);
    return bidding.unpaid > 0 ? Optional.empty() : Optional.of(bidding.close());
  }

  /** The collection for one edge. */
  private final class Bidding {
    private final int node;
    private final IntFunction<Payer> payerAt;
    private final Map<Integer, Long> pledged = new LinkedHashMap<>();
    private long unpaid;

    Bidding(int node, IntFunction<Payer> payerAt) {
      this.node = node;
      this.payerAt = payerAt;
      unpaid = tree.costAbove(node);
    }

    void askInTurn() {
      for (int rank = hasSomeLeft.nextSetBit(order.first(node));
          unpaid > 0 && rank >= 0 && rank < order.end(node);
          rank = hasSomeLeft.nextSetBit(rank + 1)) {
        ask(rank, Math.min(unpaid, left[rank]), left[rank]);
      }
    }

    /** Each round pays for the edge, or finds somebody who will pay no more. */
    void askInProportion(IntToLongFunction part, IntToLongFunction most) {
      if (unpaid == 0) {
        return;
      }
      int[] willing =
          IntStream.range(order.first(node), order.end(node))
              .filter(rank -> part.applyAsLong(rank) > 0)
              .toArray();
      while (unpaid > 0 && willing.length > 0) {
        long[] wanted = apportion(unpaid, Arrays.stream(willing).mapToLong(part).toArray());
        int stillWilling = 0;
        for (int k = 0; k < willing.length; k++) {
          if (wanted[k] == 0 || ask(willing[k], wanted[k], most.applyAsLong(willing[k]))) {
            willing[stillWilling++] = willing[k];
          }
        }
        willing = Arrays.copyOf(willing, stillWilling);
      }
    }

    /** Asks a player for more, up to a limit for the edge, and returns whether she gives it all. */
    private boolean ask(int rank, long more, long most) {
      long before = pledged.getOrDefault(rank, 0L);
      long offer = payerAt.apply(order.leaf(rank)).offer(node, Math.min(before + more, most));
      pledged.put(rank, offer);
      unpaid -= offer - before;
      return offer == before + more;
    }

    List<ShareCollector.Pledge> close() {
      List<ShareCollector.Pledge> pledges = new ArrayList<>();
      pledged.forEach(
          (rank, amount) -> {
            left[rank] = Math.max(0, left[rank] - amount);
            hasSomeLeft.set(rank, left[rank] > 0);
            pledges.add(new ShareCollector.Pledge(payerAt.apply(order.leaf(rank)), amount));
          });
      return pledges;
    }
  }

  /** Splits an amount in proportion to positive parts, exactly, by rounding the running sum. */
  private static long[] apportion(long amount, long[] parts) {
    double whole = (double) Arrays.stream(parts).sum();
    long[] shares = new long[parts.length];
    long partsSoFar = 0;
    long given = 0;
    for (int k = 0; k < parts.length; k++) {
      partsSoFar += parts[k];
      long due =
          k == parts.length - 1
              ? amount
              : Math.min(amount, Math.round((double) amount * ((double) partsSoFar / whole)));
      shares[k] = due - given;
      given = due;
    }
    return shares;
  }
}
