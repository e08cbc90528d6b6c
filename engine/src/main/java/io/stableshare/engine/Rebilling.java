package io.stableshare.engine;

import io.stableshare.api.Equilibrium;
import io.stableshare.api.PlainForm;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.spi.BillingRule;
import io.stableshare.api.spi.CoalitionSearch;
import io.stableshare.api.spi.Outcome;
import java.util.Optional;

/** Applies a billing rule to an equilibrium, and verifies what comes back. */
record Rebilling(Run run, Provided<BillingRule> rule, Choices choices) {
  record Rebilled(Equilibrium equilibrium, SharePolicy policy) {}

  /**
   * Returns the step that the choices call for, or refuses a game that no rule of that name serves.
   */
  static Optional<Rebilling> of(Run run, Choices choices) {
    return choices
        .billing()
        .map(name -> new Rebilling(run, choices.rulesNamed(name).choose(run.game()), choices));
  }

  String name() {
    return rule.call(BillingRule::name);
  }

  Rebilled apply(Equilibrium stable) {
    PlainForm form = run.formFor(rule);
    Equilibrium handed = form.toPlain(stable);
    CoalitionSearch search = burdens -> new Auditor(burdens, choices, run.request()).search(true);
    Outcome outcome = rule.call(plugin -> plugin.bill(handed, search, run.request()));
    Equilibrium rebilled = run.certified(rule, form, outcome);
    if (rebilled.cost().compareTo(stable.cost()) > 0) {
      throw rule.fault("raised the cost from " + stable.cost() + " to " + rebilled.cost(), null);
    }
    return new Rebilled(rebilled, rule.call(unused -> outcome.policy()));
  }
}
