package io.stableshare.report;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.Label;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.spi.Billing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Itemises bills street by street: consecutive stretches of one street make one line. Routes that
 * begin alike share their steps, so a tree needs one step for each edge, however many use it.
 */
final class Itemiser {
  private static final int NO_STEP = -1;
  private static final Shown NOTHING = new Shown(BigDecimal.ZERO, "");

  private final Game game;
  private final Profile profile;
  private final Shares shares;
  private final MoneyStyle money;
  private final Numbering resources;
  private final List<PageView.Step> steps = new ArrayList<>();
  private final List<Long> lineCosts = new ArrayList<>();
  private final Map<Turn, Integer> stepAfter = new HashMap<>();

  /** The step last taken on each resource. In a tree it is the only one, and saves a look-up. */
  private final int[] latestStep;

  /** The users of a street mostly pay the same, so few amounts need to be worded. */
  private final Map<Long, Shown> shownUnits = new HashMap<>();

  private long lines;

  private record Shown(BigDecimal rounded, String text) {}

  private record Turn(int previous, int resource) {}

  Itemiser(Billing result, MoneyStyle money, Numbering resources) {
    profile = result.profile();
    game = profile.game();
    shares = result.shares();
    this.money = money;
    this.resources = resources;
    latestStep = new int[game.resources().size()];
    Arrays.fill(latestStep, NO_STEP);
  }

  List<PageView.Step> steps() {
    return steps;
  }

  /** Returns how many lines and steps the bills so far take. */
  long entries() {
    return lines + steps.size();
  }

  PageView.Bill bill(int player) {
    int[] route = profile.strategy(player);
    List<String> paid = new ArrayList<>();
    List<String> delays = new ArrayList<>();
    BigDecimal rest = money.round(shares.paidBy(player));
    int step = NO_STEP;
    int lineStart = 0;
    for (int k = 0; k <= route.length; k++) {
      if (k < route.length) {
        step = step(step, route, k);
      }
      if (k > 0 && (k == route.length || steps.get(step).startsLine())) {
        Shown share = share(player, route, lineStart, k);
        paid.add(share.text);
        rest = share.text.isEmpty() ? rest : rest.subtract(share.rounded);
        if (game.hasDelays()) {
          delays.add(
              show(Arrays.stream(route, lineStart, k)
                      .mapToLong(resource -> game.delay(player, resource))
                      .sum())
                  .text);
        }
        lineStart = k;
      }
    }
    lines += paid.size();
    return new PageView.Bill(
        step, paid, delays, rest.signum() == 0 ? null : MoneyStyle.grouped(rest));
  }

  private Shown share(int player, int[] route, int from, int to) {
    if (!shares.isWholeUnits()) {
      Amount sum =
          Arrays.stream(route, from, to)
              .mapToObj(resource -> shares.amount(player, resource))
              .reduce(Amount.ZERO, Amount::plus);
      return sum.signum() == 0 ? NOTHING : show(sum);
    }
    long sum = 0;
    for (int k = from; k < to; k++) {
      sum += shares.units(player, route[k]);
    }
    return sum == 0 ? NOTHING : show(sum);
  }

  private Shown show(long units) {
    return shownUnits.computeIfAbsent(units, unused -> show(game.amount(units)));
  }

  private Shown show(Amount amount) {
    return new Shown(money.round(amount), money.number(amount));
  }

  private int step(int previous, int[] route, int k) {
    int resource = route[k];
    if (latestStep[resource] == NO_STEP || steps.get(latestStep[resource]).previous() != previous) {
      latestStep[resource] =
          stepAfter.computeIfAbsent(
              new Turn(previous, resource),
              turn -> addStep(turn, k == 0 || !isOneStreet(route[k - 1], resource)));
    }
    return latestStep[resource];
  }

  private int addStep(Turn turn, boolean startsLine) {
    long cost =
        profile.resourceCost(turn.resource) + (startsLine ? 0 : lineCosts.get(turn.previous));
    lineCosts.add(cost);
    steps.add(
        new PageView.Step(
            turn.previous,
            resources.of(turn.resource),
            startsLine,
            money.number(game.amount(cost))));
    return steps.size() - 1;
  }

  private boolean isOneStreet(int first, int second) {
    Label one = game.atlas().resource(game.resources().get(first)).orElse(null);
    Label other = game.atlas().resource(game.resources().get(second)).orElse(null);
    return game instanceof ConnectionGame
        && one != null
        && other != null
        && one.name().equals(other.name())
        && one.isExisting() == other.isExisting();
  }
}
