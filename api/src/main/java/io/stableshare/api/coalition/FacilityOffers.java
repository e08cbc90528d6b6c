package io.stableshare.api.coalition;

import io.stableshare.api.Amount;
import io.stableshare.api.MatroidGame;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Checks credits in facility location. A player offers each facility what her credit exceeds her
 * delay there by. If no facility is offered more than it costs, no coalition is served for less
 * than its credits.
 */
final class FacilityOffers {
  private FacilityOffers() {}

  static void requireWithinCosts(MatroidGame game, List<Amount> credits) {
    if (!game.hasFixedCosts() || credits.size() != game.players().size()) {
      throw new IllegalArgumentException(
          "credits need fixed costs, and one value for each player.");
    }
    BigInteger denominator =
        credits.stream()
            .map(Amount::denominator)
            .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    BigInteger unitsPerOne = BigInteger.TEN.pow(game.decimals());
    BigInteger[] offered = new BigInteger[game.resources().size()];
    Arrays.fill(offered, BigInteger.ZERO);
    for (int player = 0; player < credits.size(); player++) {
      Amount credit = credits.get(player);
      if (game.rank(player) != 1 && credit.signum() > 0) {
        throw new IllegalArgumentException(
            "player \""
                + game.players().get(player)
                + "\" has a credit, but does not need exactly one facility.");
      }
      BigInteger scaled =
          credit
              .numerator()
              .multiply(unitsPerOne)
              .multiply(denominator.divide(credit.denominator()));
      int[] facilities = game.groundSet(player);
      for (int element = 0; element < facilities.length; element++) {
        int facility = facilities[element];
        BigInteger offer =
            scaled.subtract(denominator.multiply(BigInteger.valueOf(game.delay(player, facility))));
        if (offer.signum() > 0 && game.matroid(player).isIndependent(new int[] {element})) {
          offered[facility] = offered[facility].add(offer);
        }
      }
    }
    for (int facility = 0; facility < offered.length; facility++) {
      if (offered[facility].compareTo(
              denominator.multiply(BigInteger.valueOf(game.costAtLoad(facility, 1))))
          > 0) {
        throw new IllegalArgumentException(
            "the credits offer facility \""
                + game.resources().get(facility)
                + "\" more than it costs. Lower them.");
      }
    }
  }
}
