package io.stableshare.engine;

import io.stableshare.api.Amount;
import java.util.Optional;

/**
 * What plugins said about a game's optimum. Any feasible profile is at least as dear as the
 * optimum, so a cheap one can prove them wrong.
 *
 * @param start the profile that the algorithm's ratio speaks of
 * @param bound the lower bound, which may be another algorithm's
 */
record PluginClaims(Start start, Optional<Bound> bound) {
  record Bound(Provided<?> claimant, Amount amount) {}

  /** Returns the fault that a feasible profile of this cost proves, if it proves one. */
  Optional<PluginException> refutedBy(Amount cost) {
    return falseBound(cost).or(() -> falseRatio(cost));
  }

  private Optional<PluginException> falseBound(Amount cost) {
    return bound
        .filter(claim -> claim.amount().compareTo(cost) > 0)
        .map(
            claim ->
                claim
                    .claimant()
                    .fault(
                        "claimed a lower bound of "
                            + claim.amount()
                            + ", but a profile costs "
                            + cost,
                        null));
  }

  /** One run cannot refute a ratio in expectation. */
  private Optional<PluginException> falseRatio(Amount cost) {
    Amount found = start.cost();
    return start
        .guarantee()
        .filter(claim -> !claim.inExpectation())
        .filter(claim -> found.compareTo(cost.times(Amount.of(claim.ratio()))) > 0)
        .map(
            claim ->
                start
                    .algorithm()
                    .orElseThrow()
                    .fault(
                        "claimed %s, but its profile costs %s and another costs %s"
                            .formatted(claim, found, cost),
                        null));
  }
}
