package io.stableshare.report;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.Shares;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** Writes one result's amounts with digit groups, and all with the same few decimal places. */
final class MoneyStyle {
  private static final int USUAL_PLACES = 2;
  private static final int LEAST_DIGITS = 3;

  private final int places;
  private final String currency;

  MoneyStyle(int places, String currency) {
    this.places = places;
    this.currency = currency;
  }

  /** Takes no places for whole amounts, and otherwise two, or more if the typical bill is tiny. */
  static MoneyStyle of(Shares shares, List<Amount> sortedBills) {
    Game game = shares.game();
    List<Amount> positive = sortedBills.stream().filter(bill -> bill.signum() > 0).toList();
    Amount typical = positive.isEmpty() ? game.amount(1) : positive.get(positive.size() / 2);
    int finest = shares.isWholeUnits() ? game.decimals() : Integer.MAX_VALUE;
    int places = finest == 0 ? 0 : USUAL_PLACES;
    while (places < finest && typical.round(places, RoundingMode.DOWN).precision() < LEAST_DIGITS) {
      places++;
    }
    return new MoneyStyle(places, game.atlas().currency().orElse(""));
  }

  int places() {
    return places;
  }

  String currency() {
    return currency;
  }

  BigDecimal round(Amount amount) {
    return amount.round(places, RoundingMode.HALF_UP);
  }

  /** Returns an amount that is not negative, rounded. Only nothing at all is shown as zero. */
  String number(Amount amount) {
    BigDecimal rounded = round(amount);
    return rounded.signum() == 0 && amount.signum() > 0
        ? "< " + grouped(rounded.ulp())
        : grouped(rounded);
  }

  String price(Amount amount) {
    return withCurrency(number(amount));
  }

  /** Rounds one way only, so that a bound stays true. */
  String price(Amount amount, RoundingMode mode) {
    return withCurrency(grouped(amount.round(places, mode)));
  }

  /** Returns an amount in full, if rounding changes it. */
  Optional<String> unrounded(Amount amount) {
    return Amount.of(round(amount)).equals(amount)
        ? Optional.empty()
        : Optional.of(amount.toDecimal().map(MoneyStyle::grouped).orElseGet(amount::toString));
  }

  String withCurrency(String number) {
    return currency.isEmpty() ? number : number + " " + currency;
  }

  static String percent(Amount part, Amount whole, RoundingMode mode) {
    return grouped(part.times(Amount.of(100)).dividedBy(whole).round(2, mode)) + "%";
  }

  static String grouped(long count) {
    return grouped(BigDecimal.valueOf(count));
  }

  static String grouped(BigDecimal number) {
    StringBuilder text = new StringBuilder(number.toPlainString());
    int point = text.indexOf(".");
    int firstDigit = number.signum() < 0 ? 1 : 0;
    for (int at = (point < 0 ? text.length() : point) - 3; at > firstDigit; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
