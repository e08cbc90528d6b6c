package io.stableshare.general;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.Shares;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Exact shares for one route, which may lie between whole units and may tempt the player to leave.
 */
final class FractionalShares {
  final Route route;

  /** The shares by position, rounded down. */
  final long[] units;

  private final Map<Integer, Amount> fractions = new HashMap<>();

  FractionalShares(Route route, long[] units) {
    this.route = route;
    this.units = units.clone();
  }

  /** Adds a number of units, of either sign, to one share. */
  void add(int position, Amount change) {
    Amount sum = change.plus(fractions.getOrDefault(position, Amount.ZERO));
    long whole = Fractions.floor(sum);
    units[position] += whole;
    if (Fractions.isWhole(sum)) {
      fractions.remove(position);
    } else {
      fractions.put(position, sum.minus(Amount.of(whole)));
    }
  }

  /** Returns one share, in units. */
  Amount share(int position) {
    return Amount.of(units[position]).plus(fractions.getOrDefault(position, Amount.ZERO));
  }

  void addTo(Shares.Builder shares, Game game) {
    for (int k = 0; k < units.length; k++) {
      if (fractions.containsKey(k)) {
        shares.add(route.player, route.edges[k], share(k).times(game.amount(1)));
      } else {
        shares.add(route.player, route.edges[k], units[k]);
      }
    }
  }

  /**
   * Returns detours that the player would rather take; none exactly when she is content.
   *
   * <p>Detours are whole units long. One is therefore violated exactly when it still is after all
   * burdens are lowered by the fractional part of the burden at its end and rounded down, so a
   * search in whole units for each fractional part decides.
   */
  List<Detour> violations(Navigator navigator, Navigator.Tolls tolls) {
    if (fractions.isEmpty()) {
      return navigator.violated(route, route.burdens(units), tolls);
    }
    Amount[] carried = new Amount[units.length + 1];
    carried[0] = Amount.ZERO;
    for (int k = 0; k < units.length; k++) {
      Amount fraction = fractions.get(k);
      carried[k + 1] = fraction == null ? carried[k] : carried[k].plus(fraction);
    }
    for (Amount shift : Arrays.stream(carried).map(Fractions::part).distinct().toList()) {
      long[] burdens = route.burdens(units);
      long atOrigin = Fractions.floor(Amount.ZERO.minus(shift));
      for (int stop = 0; stop < burdens.length; stop++) {
        burdens[stop] += Fractions.floor(carried[stop].minus(shift)) - atOrigin;
      }
      List<Detour> found = navigator.violated(route, burdens, tolls);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
