package io.stableshare.cli;

import io.stableshare.api.Amount;
import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.Verifier;
import io.stableshare.api.WayOut;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One player's bill, and why she cannot do better on her own. */
final class Explanation {
  private final Game game;
  private final Profile profile;
  private final Shares shares;
  private final int player;
  private final List<String> lines = new ArrayList<>();

  private Explanation(Equilibrium equilibrium, int player) {
    game = equilibrium.game();
    profile = equilibrium.profile();
    shares = equilibrium.shares();
    this.player = player;
  }

  static List<String> of(Equilibrium equilibrium, Verifier verifier, int player) {
    Explanation explanation = new Explanation(equilibrium, player);
    explanation.addBill();
    verifier
        .waysOut(equilibrium.profile(), equilibrium.shares())
        .best(player)
        .ifPresentOrElse(explanation::addWayOut, explanation::addNoWayOut);
    return explanation.lines;
  }

  private void addBill() {
    Amount pays = shares.paidBy(player);
    Amount delay = game.amount(profile.delay(player));
    String name = game.atlas().describePlayer(game.players().get(player));
    lines.add(
        delay.signum() == 0
            ? "%s pays %s.".formatted(name, Wording.price(game, pays))
            : "%s pays %s and has delays of %s, so bears %s."
                .formatted(name, money(pays), money(delay), Wording.price(game, pays.plus(delay))));
    List<Integer> used = Arrays.stream(profile.strategy(player)).boxed().toList();
    if (!used.isEmpty()) {
      addTable(
          used,
          names("Resource", used)
              .numbers(
                  "Users",
                  used.stream().map(resource -> String.valueOf(profile.userCount(resource))))
              .totalled("Cost", used.stream().map(this::cost), this::money)
              .totalled(
                  "Pays",
                  used.stream().map(resource -> shares.amount(player, resource)),
                  this::money)
              .totalled("Equal split", used.stream().map(this::equalPart), this::rounded));
    }
  }

  private void addWayOut(WayOut way) {
    Amount loss = way.wouldBear().minus(way.bears());
    lines.add("");
    lines.add(
        "The best way out gives up %s and would cost %s, %s."
            .formatted(
                Wording.resources(game, way.avoids()),
                money(way.wouldBear()),
                loss.signum() == 0 ? "the same as now" : money(loss) + " more than now"));
    List<Integer> used = way.strategy().stream().map(game::resource).toList();
    if (!used.isEmpty()) {
      addTable(
          used,
          names("Way out", used)
              .text(
                  "Terms",
                  used.stream()
                      .map(
                          resource -> profile.uses(player, resource) ? "same share" : "whole cost"))
              .totalled("Would pay", used.stream().map(this::priceOnLeaving), this::money));
    }
  }

  private void addNoWayOut() {
    lines.add("");
    lines.add("There is no way out: no other choice gives up any of these resources.");
  }

  private Table names(String heading, List<Integer> resources) {
    return new Table()
        .text(
            heading,
            Stream.concat(
                resources.stream().map(game.resources()::get).map(id -> Wording.resource(game, id)),
                Stream.of("Total")));
  }

  private void addTable(List<Integer> resources, Table table) {
    if (game.hasDelays()) {
      table.totalled(
          "Delay",
          resources.stream().map(resource -> game.amount(game.delay(player, resource))),
          this::money);
    }
    lines.add("");
    lines.addAll(table.lines());
  }

  private Amount cost(int resource) {
    return game.amount(profile.resourceCost(resource));
  }

  private Amount equalPart(int resource) {
    return cost(resource)
        .times(Amount.of(game.weight(player)))
        .dividedBy(Amount.of(profile.load(resource)));
  }

  private Amount priceOnLeaving(int resource) {
    return profile.uses(player, resource)
        ? shares.amount(player, resource)
        : game.amount(profile.resourceCostWith(resource, player));
  }

  /** Nobody is billed the equal split, so it may be rounded, with a mark. */
  private String rounded(Amount exact) {
    Amount near = Amount.of(exact.round(game.decimals(), RoundingMode.HALF_EVEN));
    return (near.equals(exact) ? "" : "~") + money(near);
  }

  private String money(Amount amount) {
    return Wording.money(game, amount);
  }
}
