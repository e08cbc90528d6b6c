package io.stableshare.cli.summary;

import io.stableshare.analysis.Charge;
import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.cli.terminal.TextTable;
import io.stableshare.cli.terminal.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an equilibrium's protocol charges everybody in another profile. */
public final class ChargesTable {
  private ChargesTable() {}

  public static List<String> of(String title, Game game, List<Charge> charges) {
    Function<Amount, String> money = amount -> Wording.money(game, amount);
    TextTable table =
        new TextTable()
            .text(
                "Player",
                Stream.concat(
                    charges.stream().map(charge -> Wording.player(game, charge.player())),
                    Stream.of("Total")))
            .text("Moves", charges.stream().map(charge -> charge.moves() ? "yes" : "no"))
            .totalled("Charged", charges.stream().map(Charge::pays), money);
    if (game.hasDelays()) {
      table.totalled("Delay", charges.stream().map(Charge::delay), money);
    }
    if (game.hasOptOuts()) {
      table.totalled("Opt-out", charges.stream().map(Charge::optOut), money);
    }
    if (game.hasDelays() || game.hasOptOuts()) {
      table.totalled("Would bear", charges.stream().map(Charge::wouldBear), money);
    }
    table
        .totalled("Bears now", charges.stream().map(Charge::bearsNow), money)
        .totalled(
            "Change",
            charges.stream().map(Charge::change),
            change -> (change.signum() > 0 ? "+" : "") + money.apply(change));
    List<String> lines =
        new ArrayList<>(List.of("What the protocol charges in " + title + ":", ""));
    lines.addAll(table.lines());
    lines.add("");
    lines.add(
        "A resource with the same users keeps its shares. Any other is charged in full to its");
    lines.add("first newcomer in the game's order, or to its first user if nobody is new.");
    return lines;
  }
}
