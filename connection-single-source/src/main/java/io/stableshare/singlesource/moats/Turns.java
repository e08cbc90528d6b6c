package io.stableshare.singlesource.moats;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Grows one moat at a time, always about the lowest in some rank of size. A small moat uses up few
 * arcs for its width, so this mostly earns more credit than even growth, but who earns it depends
 * on the order.
 */
final class Turns implements Pace {
  /** How far a moat may outgrow the next in line. Stricter turns cost time and gain nothing. */
  private static final double LEAD = 1.25;

  private record Waiting(Moat moat, double rank) {}

  private final ToDoubleFunction<Moat> rank;
  private final PriorityQueue<Waiting> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble(Waiting::rank).thenComparingInt(next -> next.moat.id));
  private @Nullable Moat current;

  Turns(ToDoubleFunction<Moat> rank) {
    this.rank = rank;
  }

  @Override
  public void release(Moat moat) {
    moat.rest();
    queue.add(new Waiting(moat, rank.applyAsDouble(moat)));
  }

  @Override
  public boolean reconsider() {
    if (queue.isEmpty()) {
      return false;
    }
    if (current != null && current.isGrowing()) {
      if (rank.applyAsDouble(current) <= LEAD * queue.element().rank) {
        return false;
      }
      release(current);
    }
    current = queue.remove().moat;
    current.grow();
    return true;
  }
}
