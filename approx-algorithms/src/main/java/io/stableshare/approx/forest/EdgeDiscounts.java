package io.stableshare.approx.forest;

import java.util.SplittableRandom;

/** A random discount on each edge, drawn for all edges at once in constant time. */
final class EdgeDiscounts {
  private static final double STRONGEST = 0.5;

  private long multiplier;
  private double strength;

  void redraw(SplittableRandom random) {
    multiplier = random.nextLong() | 1;
    strength = STRONGEST * random.nextDouble();
  }

  /** Returns a price between half of an edge's cost and all of it. */
  long discounted(int edge, long cost) {
    return cost - (long) ((double) cost * strength * (double) (hash(edge) >>> 40) * 0x1p-24);
  }

  /** Returns true for a random half of the edges. */
  boolean favours(int edge) {
    return (hash(edge) >>> 39 & 1) == 0;
  }

  private long hash(int edge) {
    long hash = (edge + 1L) * multiplier;
    return (hash ^ (hash >>> 32)) * multiplier;
  }
}
