package io.stableshare.analysis;

import io.stableshare.analysis.Comparison.Ending;
import io.stableshare.api.Amount;
import io.stableshare.api.Profile;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a method ended, with the equilibrium that it reached, if any. */
record Finding(Ending ending, Optional<Profile> profile, int rounds, Optional<Throwable> cause) {
  static Finding of(Profile profile) {
    return new Finding(Ending.FINISHED, Optional.of(profile), 0, Optional.empty());
  }

  static Finding none(Ending ending) {
    return new Finding(ending, Optional.empty(), 0, Optional.empty());
  }

  Finding inRound(int round) {
    return new Finding(ending, profile, round, cause);
  }

  Finding endingAs(Ending other, @Nullable Throwable reason) {
    return new Finding(other, profile, rounds, Optional.ofNullable(reason));
  }

  Optional<Amount> cost() {
    return profile.map(found -> found.game().amount(found.cost()));
  }
}
