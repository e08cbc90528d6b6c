package io.stableshare.general.small;

import io.stableshare.api.Amount;
import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.Shares;
import io.stableshare.api.spi.BillingRule;
import io.stableshare.api.spi.Outcome;
import io.stableshare.api.spi.Request;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Bills a small game so that the largest saving of a coalition is the least that enforcing shares
 * allow.
 *
 * <p>Among such shares it takes the one point that is nearest to the equal split: the largest
 * excess of a bill over it, per weight, is least, then the next largest, and so on, and then the
 * same for the single shares. That point is moved to whole units, again at the least saving, unless
 * no enforcing shares in whole units are found.
 */
public final class LeastCoreRule implements BillingRule {
  /** Creates the rule. */
  public LeastCoreRule() {}

  @Override
  public String id() {
    return "least-core";
  }

  @Override
  public String name() {
    return "core";
  }

  @Override
  public String description() {
    return "The least saving that any coalition can be held to, for small games";
  }

  @Override
  public Optional<String> whyNot(Game game) {
    return SmallGame.whyTooLarge(game);
  }

  @Override
  public int priority(Game game) {
    return 90;
  }

  @Override
  public boolean handlesOptOuts() {
    return true;
  }

  @Override
  public Outcome bill(Equilibrium stable, Request request) {
    requireServes(stable.game());
    Profile profile = stable.profile();
    EnforcingShares shares = new EnforcingShares(profile);
    LevelProgram least = shares.program(Amount.ZERO, row -> row);
    requireSolved(shares.solve(least, row -> row));
    List<Amount> centre = nearestToEqual(shares, least, profile.cost());
    long atLeast = least.level().round(0, RoundingMode.CEILING).longValueExact();
    Shares chosen =
        inWholeUnits(new WholeUnitSearch(shares, centre), atLeast, profile.cost())
            .map(shares::toShares)
            .orElseGet(
                () -> stable.shares().isWholeUnits() ? stable.shares() : shares.toShares(centre));
    return new Outcome(profile, chosen, SharePolicy.FAIR);
  }

  private static List<Amount> nearestToEqual(
      EnforcingShares shares, LevelProgram least, long cost) {
    UnaryOperator<SumLimit> limited = row -> row.fixedAt(least.level());
    List<SumLimit> settled = new ArrayList<>();
    List<Amount> values = least.values();
    for (List<SumLimit> excesses : List.of(shares.billExcesses(), shares.shareExcesses())) {
      List<SumLimit> open = new ArrayList<>(excesses);
      while (!open.isEmpty()) {
        // No excess is as low as this, so some row holds the level up and is settled.
        LevelProgram program = shares.program(Amount.of(-cost - 1), limited);
        settled.forEach(program::add);
        open.forEach(program::add);
        requireSolved(shares.solve(program, limited));
        Set<SumLimit> binding = program.duals().keySet();
        open.stream()
            .filter(binding::contains)
            .forEach(row -> settled.add(row.fixedAt(program.level())));
        open.removeAll(binding);
        values = program.values();
      }
    }
    return values;
  }

  /**
   * Doubles the allowance beyond the fractional optimum until whole units fit, and then bisects.
   */
  private static Optional<List<Amount>> inWholeUnits(
      WholeUnitSearch search, long atLeast, long cost) {
    long tooLow = atLeast - 1;
    long enough = atLeast;
    Optional<List<Amount>> best = search.within(enough);
    if (best.isEmpty() && search.within(cost).isEmpty()) {
      return best;
    }
    while (best.isEmpty() && enough < cost) {
      tooLow = enough;
      enough = Math.min(cost, 2 * enough - atLeast + 1);
      best = search.within(enough);
    }
    while (enough - tooLow > 1) {
      long middle = (tooLow + enough) / 2;
      Optional<List<Amount>> found = search.within(middle);
      if (found.isPresent()) {
        best = found;
        enough = middle;
      } else {
        tooLow = middle;
      }
    }
    return best;
  }

  private static void requireSolved(boolean solved) {
    if (!solved) {
      throw new IllegalStateException("no shares enforce the profile of an equilibrium");
    }
  }
}
