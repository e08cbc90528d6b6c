package io.stableshare.formats.text;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import java.math.RoundingMode;

/** How amounts are shown to people. */
public final class MoneyText {
  private MoneyText() {}

  /** Returns an amount with the game's decimal places, or in full where they would round it. */
  public static String bare(Game game, Amount amount) {
    return amount
        .toDecimal()
        .map(
            decimal ->
                decimal
                    .setScale(Math.max(decimal.scale(), game.decimals()), RoundingMode.UNNECESSARY)
                    .toPlainString())
        .orElseGet(amount::toString);
  }

  /** Returns an amount with the game's currency, if it has one. */
  public static String withCurrency(Game game, Amount amount) {
    return bare(game, amount) + game.atlas().currency().map(" "::concat).orElse("");
  }

  /** Returns an amount in the game's units, rounded up so that a bound stays one. */
  public static Amount roundedUp(Game game, Amount amount) {
    return Amount.of(amount.round(game.decimals(), RoundingMode.CEILING));
  }
}
