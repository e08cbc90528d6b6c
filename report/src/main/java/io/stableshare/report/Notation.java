package io.stableshare.report;

import io.stableshare.api.Amount;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** How amounts and names are written, so that the page reads like the terminal. */
record Notation(Function<Amount, String> money, UnaryOperator<String> names) {
  String of(Amount amount) {
    return money.apply(amount);
  }

  String of(String name) {
    return names.apply(name);
  }
}
