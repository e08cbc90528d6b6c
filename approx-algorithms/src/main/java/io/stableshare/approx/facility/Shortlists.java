package io.stableshare.approx.facility;

import io.stableshare.approx.facility.problem.FacilityLocation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Facility location as the search and the bound see it, with the same optimum as the game.
 *
 * <p>No client need pay more than her ceiling, the least she would pay alone. So options at or
 * beyond it are dropped, a client with none open pays the ceiling, and every set of facilities has
 * a finite cost. Amounts are scaled to fill a {@code long}: up, which leaves room for fractional
 * multipliers, or rounded down if the ceilings would overflow their sum.
 */
final class Shortlists {
  private static final int AMOUNT_BITS = 58;

  final FacilityLocation problem;

  /** Scaled, like all amounts here. */
  final long[] openCosts;

  /** The delays of each client's first options, and last her ceiling. */
  final long[][] delays;

  /** The position of the option that sets each client's ceiling. */
  private final int[] alone;

  /** A divisor of the optimum, in units. */
  private final long grain;

  private final int shift;

  Shortlists(FacilityLocation problem) {
    this.problem = problem;
    alone = new int[problem.clientCount()];
    Arrays.setAll(alone, this::cheapestAlone);
    delays = new long[alone.length][];
    Arrays.setAll(delays, this::upToCeiling);
    long divisor = divisor(0, problem.openCosts);
    double magnitude = 1.0 + Arrays.stream(problem.openCosts).sum();
    for (long[] row : delays) {
      divisor = divisor(divisor, row);
      magnitude += (double) row[row.length - 1];
    }
    grain = Math.max(1, divisor);
    shift = AMOUNT_BITS - 1 - Math.max(0, Math.getExponent(magnitude / (double) grain));
    openCosts = Arrays.stream(problem.openCosts).map(this::scaled).toArray();
    for (long[] row : delays) {
      Arrays.setAll(row, k -> scaled(row[k]));
    }
  }

  private int cheapestAlone(int client) {
    int best = 0;
    for (int k = 1; k < problem.options[client].length; k++) {
      best = costAlone(client, k) < costAlone(client, best) ? k : best;
    }
    return best;
  }

  private long costAlone(int client, int position) {
    return problem.delays[client][position] + problem.openCosts[problem.options[client][position]];
  }

  private long[] upToCeiling(int client) {
    long[] all = problem.delays[client];
    long ceiling = all.length == 0 ? 0 : costAlone(client, alone[client]);
    int length = 0;
    while (length < all.length && all[length] < ceiling) {
      length++;
    }
    long[] row = Arrays.copyOf(all, length + 1);
    row[length] = ceiling;
    return row;
  }

  private static long divisor(long known, long[] amounts) {
    long divisor = known;
    for (int k = 0; k < amounts.length && divisor != 1; k++) {
      for (long rest = amounts[k]; rest != 0; ) {
        long next = divisor % rest;
        divisor = rest;
        rest = next;
      }
    }
    return divisor;
  }

  /**
   * Scales an amount. One above the sum of all ceilings may be cut down, but not below that sum.
   */
  long scaled(long units) {
    long grains = grain == 1 ? units : units / grain;
    return shift >= 0 ? Math.min(grains, 1L << (AMOUNT_BITS - shift)) << shift : grains >> -shift;
  }

  /** Turns a scaled lower bound into units, rounding up to a cost that the optimum could have. */
  long boundInUnits(long bound) {
    return grain * (shift >= 0 ? -(-bound >> shift) : bound << -shift);
  }

  /** Returns how many options a client keeps, which is also the position of her ceiling. */
  int length(int client) {
    return delays[client].length - 1;
  }

  long optionCount() {
    return IntStream.range(0, delays.length).mapToLong(this::length).sum();
  }

  /** Returns each client's nearest open facility or, beyond her ceiling, the one that sets it. */
  int[] assign(boolean[] open) {
    int[] facilityOf = new int[delays.length];
    for (int client = 0; client < facilityOf.length; client++) {
      int[] options = problem.options[client];
      int k = 0;
      while (k < length(client) && !open[options[k]]) {
        k++;
      }
      facilityOf[client] =
          options.length == 0
              ? FacilityLocation.NONE
              : options[k < length(client) ? k : alone[client]];
    }
    return facilityOf;
  }
}
