package io.stableshare.cli.summary;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.Overview;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.spi.Billing;
import io.stableshare.cli.terminal.TextTable;
import io.stableshare.cli.terminal.Wording;
import io.stableshare.formats.text.CoalitionWording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The lines of a summary, with the parts that the summaries of all profiles share. */
final class SummaryLines {
  private static final int LONGEST_WHOLE_TABLE = 20;
  private static final int ROWS_OF_CUT_TABLE = 10;

  private final Game game;
  private final Profile profile;
  private final List<String> lines = new ArrayList<>();

  /** A player or a resource, with her bill or its cost. */
  private record Row(int position, Amount amount) {}

  SummaryLines(String title, Profile profile) {
    game = profile.game();
    this.profile = profile;
    add(
        "%s: %s, %s of %s built"
            .formatted(
                title,
                Wording.count(game.players().size(), "player"),
                profile.usedResources().length,
                Wording.count(game.resources().size(), "resource")));
  }

  List<String> lines() {
    return lines;
  }

  void add(String line) {
    lines.add(line);
  }

  void addBuilt() {
    List<Row> all =
        Arrays.stream(profile.usedResources())
            .mapToObj(resource -> new Row(resource, game.amount(profile.resourceCost(resource))))
            .toList();
    List<Row> shown = shown(all, Row::amount);
    TextTable table =
        new TextTable()
            .text(
                "Built",
                shown.stream()
                    .map(row -> Wording.resource(game, game.resources().get(row.position()))));
    if (game instanceof ConnectionGame network && game.atlas().sources().isEmpty()) {
      table.text(
          "From",
          shown.stream()
              .map(row -> Wording.name(network.vertices().get(network.tail(row.position())))));
      table.text(
          "To",
          shown.stream()
              .map(row -> Wording.name(network.vertices().get(network.head(row.position())))));
    }
    table.numbers(
        "Users", shown.stream().map(row -> String.valueOf(profile.userCount(row.position()))));
    table.numbers("Cost", shown.stream().map(row -> money(row.amount())));
    addTable(table, all, Row::amount, "costing");
  }

  void addBills(Shares shares) {
    List<Row> all =
        IntStream.range(0, game.players().size())
            .mapToObj(player -> new Row(player, shares.paidBy(player)))
            .toList();
    List<Row> shown = shown(all, Row::amount);
    TextTable table =
        new TextTable()
            .text(
                "Player",
                shown.stream().map(row -> Wording.player(game, game.players().get(row.position()))))
            .numbers("Pays", shown.stream().map(row -> money(row.amount())));
    if (game.hasDelays()) {
      table.numbers(
          "Delay", shown.stream().map(row -> money(game.amount(profile.delay(row.position())))));
    }
    table.text("Uses", shown.stream().map(row -> uses(row.position())));
    addTable(table, all, Row::amount, "paying");
  }

  private String uses(int player) {
    return profile.optsOut(player)
        ? "opts out at " + money(game.amount(profile.unshared(player)))
        : Wording.resources(game, profile.strategy(game.players().get(player)));
  }

  /** Returns all rows in their order, or of too many the largest. */
  static <R> List<R> shown(List<R> all, Function<R, Amount> size) {
    return all.size() <= LONGEST_WHOLE_TABLE
        ? all
        : all.stream()
            .sorted(Comparator.comparing(size).reversed())
            .limit(ROWS_OF_CUT_TABLE)
            .toList();
  }

  /** Adds a table of the rows that are {@link #shown}, and sums up the others. */
  <R> void addTable(TextTable table, List<R> all, Function<R, Amount> size, String verb) {
    if (all.isEmpty()) {
      return;
    }
    add("");
    lines.addAll(table.lines());
    List<R> shown = shown(all, size);
    if (shown.size() < all.size()) {
      add(
          "... and %d more, %s %s together (--output lists all)"
              .formatted(
                  all.size() - shown.size(), verb, money(sum(all, size).minus(sum(shown, size)))));
    }
  }

  private static <R> Amount sum(List<R> rows, Function<R, Amount> size) {
    return rows.stream().map(size).reduce(Amount.ZERO, Amount::plus);
  }

  /** Begins the facts below the tables. */
  void addCost(Overview overview) {
    add("");
    addFact(
        "Cost",
        Wording.price(game, overview.cost())
            + (overview.delays().signum() == 0
                ? ""
                : ", of which " + money(overview.delays()) + " is delay"));
    if (game.hasOptOuts()) {
      addFact(
          "Opting out",
          overview.optOutCount() == 0
              ? "nobody"
              : "%d of %d, whose prices make up %s of the cost"
                  .formatted(
                      overview.optOutCount(), game.players().size(), money(overview.optOutCost())));
    }
  }

  void addAudit(Billing result) {
    result.coalitions().map(CoalitionWording::sentences).ifPresent(lines::addAll);
  }

  void addFact(String label, String value) {
    add("%-13s%s".formatted(label, value));
  }

  private String money(Amount amount) {
    return Wording.money(game, amount);
  }
}
