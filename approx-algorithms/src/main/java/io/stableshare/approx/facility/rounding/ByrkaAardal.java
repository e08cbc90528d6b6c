package io.stableshare.approx.facility.rounding;

/**
 * Byrka and Aardal's LP rounding for uncapacitated facility location.
 *
 * <p>It serves matroid games with fixed costs, ranks of at most one and at most 250,000 pairs of a
 * client and a facility, and needs an LP back end. With metric delays its mean cost over seeds is
 * at most 1.5 times the optimum.
 *
 * <p>The fractional openings are scaled by 1.6774 and rounded in clusters, which is good where
 * delays dominate. The Jain-Mahdian-Saberi greedy is good where opening costs do, and the cheaper
 * profile is returned. The work is that of the linear program, plus one greedy run.
 *
 * <p>J. Byrka and K. Aardal, "An Optimal Bifactor Approximation Algorithm for the Metric
 * Uncapacitated Facility Location Problem", SIAM Journal on Computing 39 (2010).
 */
public final class ByrkaAardal extends ScaledRounding {
  /** Creates the algorithm. */
  public ByrkaAardal() {
    super("1.5");
  }

  @Override
  public String id() {
    return "byrka-aardal";
  }

  @Override
  public String description() {
    return "Byrka and Aardal's LP rounding, for small facility location games";
  }

  @Override
  double factor(double quantile) {
    return 1.6774;
  }
}
