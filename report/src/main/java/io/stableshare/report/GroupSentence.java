package io.stableshare.report;

import io.stableshare.api.Amount;
import io.stableshare.api.coalition.Coalition;
import io.stableshare.api.coalition.CoalitionAudit;
import java.math.RoundingMode;
import java.util.Optional;

/** Says to residents what an audit proves about groups, and never more than that. */
final class GroupSentence {
  private GroupSentence() {}

  static String of(Optional<CoalitionAudit> audit, MoneyStyle money) {
    return audit
        .map(
            known ->
                findings(known, money)
                    + (known.isCoreEmpty()
                        ? "; whatever the plan and its bills, some group would save."
                        : "."))
        .orElse("Whether a group would save by leaving together was not examined.");
  }

  private static String findings(CoalitionAudit audit, MoneyStyle money) {
    if (audit.isInCore()) {
      return "It is proven that no group gains by leaving together";
    }
    Optional<String> limit =
        audit
            .savingAtMost()
            .map(
                bound ->
                    "it is proven that no group could save more"
                        + (audit.isExact() ? "" : " than " + limit(bound, audit, money)));
    if (audit.worst().isEmpty()) {
      return "The search found no group that would save by leaving together, "
          + limit.map(proven -> "and " + proven).orElse("but there may be one");
    }
    Coalition worst = audit.worst().orElseThrow();
    int size = worst.players().size();
    return (size == 1
            ? "One party would save %s by leaving, and %s"
            : "A group of "
                + MoneyStyle.grouped(size)
                + " would save %s in all by leaving together, and %s")
        .formatted(money.price(worst.saving()), limit.orElse("another group might save more"));
  }

  private static String limit(Amount bound, CoalitionAudit audit, MoneyStyle money) {
    Amount total = audit.burdens().total();
    return money.price(bound, RoundingMode.CEILING)
        + (total.signum() == 0
            ? ""
            : " (" + MoneyStyle.percent(bound, total, RoundingMode.CEILING) + " of the total)");
  }
}
