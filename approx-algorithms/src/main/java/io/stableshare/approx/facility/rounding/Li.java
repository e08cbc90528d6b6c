package io.stableshare.approx.facility.rounding;

/**
 * Li's LP rounding for uncapacitated facility location.
 *
 * <p>It serves matroid games with fixed costs, ranks of at most one and at most 250,000 pairs of a
 * client and a facility, and needs an LP back end. With metric delays its mean cost over seeds is
 * at most 1.488 times the optimum.
 *
 * <p>It is {@link ByrkaAardal} with a random scaling factor, for no game is the worst case of all
 * factors at once. The work is that of the linear program, plus one greedy run.
 *
 * <p>S. Li, "A 1.488 Approximation Algorithm for the Uncapacitated Facility Location Problem",
 * Information and Computation 222 (2013).
 */
public final class Li extends ScaledRounding {
  /** The weight that the proof gives the greedy profile. The factors share the rest. */
  static final double GREEDY_WEIGHT = 0.195583;

  private static final double LEAST_FACTOR = 1.479311;
  private static final double GREATEST_FACTOR = 2.016569;
  private static final double CHANCE_OF_LEAST = 0.503357 / (1 - GREEDY_WEIGHT);

  /** Creates the algorithm. */
  public Li() {
    super("1.488");
  }

  @Override
  public String id() {
    return "li";
  }

  @Override
  public String description() {
    return "Li's LP rounding with a random scaling factor, for small facility location games";
  }

  /** The least factor has a chance of its own, and the others are uniform. */
  @Override
  double factor(double quantile) {
    double beyondLeast = Math.max(0, quantile - CHANCE_OF_LEAST) / (1 - CHANCE_OF_LEAST);
    return LEAST_FACTOR + beyondLeast * (GREATEST_FACTOR - LEAST_FACTOR);
  }
}
