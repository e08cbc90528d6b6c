package io.stableshare.engine;

import io.stableshare.api.Amount;
import io.stableshare.api.Profile;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Guarantee;
import java.util.Optional;
import java.util.OptionalLong;

/** A feasible profile on its way to the reduction, with what is known of it. */
record Start(
    Profile profile,
    Optional<Provided<ApproximationAlgorithm>> algorithm,
    OptionalLong lowerBound,
    Optional<Guarantee> guarantee,
    Solution.SearchEnd searchEnd) {
  Amount cost() {
    return profile.game().amount(profile.cost());
  }

  static Start given(Profile profile) {
    return new Start(
        profile,
        Optional.empty(),
        OptionalLong.empty(),
        Optional.empty(),
        Solution.SearchEnd.FINISHED);
  }
}
