package io.stableshare.general.small;

import io.stableshare.api.Amount;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.UnaryOperator;

/**
 * Finds enforcing shares in whole units near given ones, by branch and bound on their greatest
 * distance.
 */
final class WholeUnitSearch {
  /** A thin polytope can hold no whole point and yet be long enough to branch on for ever. */
  private static final int MOST_NODES = 1_000;

  private record Node(LevelProgram program, Amount distance, int number) {}

  private final EnforcingShares shares;
  private final List<Amount> centre;

  WholeUnitSearch(EnforcingShares shares, List<Amount> centre) {
    this.shares = shares;
    this.centre = centre;
  }

  /**
   * Returns shares under which no coalition saves more than this many units. Mere roundings are
   * tried first.
   */
  Optional<List<Amount>> within(long saving) {
    UnaryOperator<SumLimit> limited = row -> row.fixedAt(Amount.of(saving));
    LevelProgram root = shares.program(Amount.ZERO, limited);
    for (int k = 0; k < centre.size(); k++) {
      root.add(SumLimit.atLeast(List.of(k), centre.get(k)).yielding(SumLimit.ONE));
      root.add(SumLimit.atMost(List.of(k), centre.get(k)).yielding(SumLimit.ONE));
    }
    Queue<Node> open =
        new PriorityQueue<>(
            Comparator.comparing(Node::distance).thenComparingInt(node -> -node.number()));
    List<LevelProgram> fresh = List.of(root);
    for (int nodes = 0; nodes < MOST_NODES; ) {
      for (LevelProgram program : fresh) {
        nodes++;
        if (shares.solve(program, limited)) {
          open.add(new Node(program, floor(program.level()), nodes));
        }
      }
      if (open.isEmpty()) {
        break;
      }
      LevelProgram nearest = open.remove().program();
      fresh = branches(nearest);
      if (fresh.isEmpty()) {
        return Optional.of(nearest.values());
      }
    }
    return Optional.empty();
  }

  /**
   * Splits on the first fractional share. The side towards the centre comes last, and so is
   * explored first.
   */
  private List<LevelProgram> branches(LevelProgram program) {
    List<Amount> values = program.values();
    for (int k = 0; k < values.size(); k++) {
      Amount below = floor(values.get(k));
      if (!below.equals(values.get(k))) {
        Amount above = below.plus(SumLimit.ONE);
        LevelProgram down = program.with(SumLimit.atMost(List.of(k), below));
        LevelProgram up = program.with(SumLimit.atLeast(List.of(k), above));
        return centre.get(k).minus(below).compareTo(above.minus(centre.get(k))) < 0
            ? List.of(up, down)
            : List.of(down, up);
      }
    }
    return List.of();
  }

  private static Amount floor(Amount amount) {
    return Amount.of(amount.round(0, RoundingMode.FLOOR));
  }
}
