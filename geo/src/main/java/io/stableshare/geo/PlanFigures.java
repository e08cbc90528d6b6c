package io.stableshare.geo;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A plan in a few numbers.
 *
 * @param newMetres the length of the lines to be built
 * @param existingMetres the length of the existing lines that are used
 * @param smallestBill the least that a site pays
 * @param medianBill what the middle site pays; of two in the middle, the one who pays less
 * @param largestBill the most that a site pays
 */
public record PlanFigures(
    BigDecimal newMetres,
    BigDecimal existingMetres,
    Amount smallestBill,
    Amount medianBill,
    Amount largestBill) {
  /** Sums up a profile with its shares. */
  public static PlanFigures of(Profile profile, Shares shares) {
    List<Amount> bills =
        IntStream.range(0, profile.game().players().size())
            .mapToObj(shares::paidBy)
            .sorted()
            .toList();
    List<Amount> ranked = bills.isEmpty() ? List.of(Amount.ZERO) : bills;
    return new PlanFigures(
        metres(profile, false),
        metres(profile, true),
        ranked.get(0),
        ranked.get((ranked.size() - 1) / 2),
        ranked.get(ranked.size() - 1));
  }

  private static BigDecimal metres(Profile profile, boolean existing) {
    Game game = profile.game();
    return Arrays.stream(profile.usedResources())
        .mapToObj(game.resources()::get)
        .flatMap(id -> game.atlas().resource(id).stream())
        .filter(label -> label.isExisting() == existing)
        .flatMap(label -> label.metres().stream())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
