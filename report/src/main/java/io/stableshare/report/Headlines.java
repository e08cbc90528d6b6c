package io.stableshare.report;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.spi.Billing;
import io.stableshare.engine.Solution;
import io.stableshare.engine.Verdict;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the page of a solution or a verdict leads with. */
final class Headlines {
  private Headlines() {}

  static Headline of(String title, Billing result) {
    return result instanceof Solution solution ? of(title, solution) : of(title, (Verdict) result);
  }

  static String money(Game game, Amount amount) {
    return amount
        .toDecimal()
        .map(
            decimal ->
                decimal
                    .setScale(Math.max(decimal.scale(), game.decimals()), RoundingMode.UNNECESSARY)
                    .toPlainString())
        .orElseGet(amount::toString);
  }

  static Headline of(String title, Solution solution) {
    Profile profile = solution.equilibrium().profile();
    List<String> notes = new ArrayList<>(solution.notes());
    solution.guarantee().ifPresent(guarantee -> notes.add("Guarantee: " + guarantee));
    notes.add(
        "Method: %s, reduction %s, %s shares."
            .formatted(
                solution.algorithm().map(id -> "algorithm " + id).orElse("a given start"),
                solution.reduction(),
                solution.sharePolicy()));
    return new Headline(
        title,
        true,
        "Verified exactly: the bills cover every cost, and no player gains by leaving.",
        List.of(cost(profile), gap(solution), built(profile)),
        notes);
  }

  static Headline of(String title, Verdict verdict) {
    Profile profile = verdict.profile();
    List<String> notes = new ArrayList<>(verdict.notes());
    verdict.pricer().ifPresent(pricer -> notes.add("Method: pricer " + pricer + "."));
    return new Headline(
        title,
        verdict.answer() == Verdict.Answer.ENFORCEABLE,
        verdict.answer() == Verdict.Answer.ENFORCEABLE
            ? "Enforceable."
            : "Not shown to be enforceable without a subsidy.",
        List.of(cost(profile), subsidy(verdict), built(profile)),
        notes);
  }

  private static Headline.Figure cost(Profile profile) {
    Game game = profile.game();
    long delays = IntStream.range(0, game.players().size()).mapToLong(profile::delay).sum();
    return new Headline.Figure(
        "Total cost",
        money(game, game.amount(profile.cost())),
        delays == 0 ? "" : "of which " + money(game, game.amount(delays)) + " is delay");
  }

  private static Headline.Figure gap(Solution solution) {
    String label = "Gap to the bound";
    Amount cost = solution.equilibrium().cost();
    if (solution.lowerBound().equals(Optional.of(cost))) {
      return new Headline.Figure(label, "0%", "proven optimal: no plan costs less");
    }
    return solution
        .lowerBound()
        .filter(bound -> bound.signum() > 0)
        .map(
            bound ->
                new Headline.Figure(
                    label,
                    cost.minus(bound)
                            .times(Amount.of(100))
                            .dividedBy(bound)
                            .round(2, RoundingMode.CEILING)
                        + "%",
                    "no plan costs less than " + money(solution.equilibrium().game(), bound)))
        .orElse(new Headline.Figure(label, "unknown", "no positive lower bound was proven"));
  }

  private static Headline.Figure subsidy(Verdict verdict) {
    Game game = verdict.profile().game();
    if (verdict.subsidy().isEmpty()) {
      return new Headline.Figure("Subsidy", "none helps", "");
    }
    return new Headline.Figure(
        "Subsidy",
        money(game, verdict.subsidy().orElseThrow()),
        verdict.isSubsidyLeast()
            ? "proven least"
            : "no less than " + money(game, verdict.subsidyAtLeast().orElseThrow()) + " will do");
  }

  private static Headline.Figure built(Profile profile) {
    Game game = profile.game();
    return new Headline.Figure(
        "Built",
        profile.usedResources().length + " of " + game.resources().size(),
        "for " + game.players().size() + " players");
  }
}
