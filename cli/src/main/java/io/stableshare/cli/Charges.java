package io.stableshare.cli;

import io.stableshare.api.Amount;
import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an equilibrium's protocol charges everybody in another profile. */
final class Charges {
  private Charges() {}

  static List<String> of(String title, Equilibrium now, Profile other) {
    Game game = now.game();
    Shares charges = now.protocol().shares(other);
    List<Integer> players = IntStream.range(0, game.players().size()).boxed().toList();
    Function<Integer, Amount> delay = player -> game.amount(other.delay(player));
    Function<Integer, Amount> wouldBear =
        player -> charges.paidBy(player).plus(delay.apply(player));
    Function<Integer, Amount> bears =
        player -> now.shares().paidBy(player).plus(game.amount(now.profile().delay(player)));
    Function<Amount, String> money = amount -> Wording.money(game, amount);

    Table table =
        new Table()
            .text(
                "Player",
                Stream.concat(
                    game.players().stream().map(id -> Wording.player(game, id)),
                    Stream.of("Total")))
            .text(
                "Moves",
                players.stream().map(player -> moves(player, now.profile(), other) ? "yes" : "no"))
            .totalled("Charged", players.stream().map(charges::paidBy), money);
    if (game.hasDelays()) {
      table
          .totalled("Delay", players.stream().map(delay), money)
          .totalled("Would bear", players.stream().map(wouldBear), money);
    }
    table
        .totalled("Bears now", players.stream().map(bears), money)
        .totalled(
            "Change",
            players.stream().map(player -> wouldBear.apply(player).minus(bears.apply(player))),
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

  private static boolean moves(int player, Profile from, Profile to) {
    return !Set.copyOf(from.strategy(from.game().players().get(player)))
        .equals(Set.copyOf(to.strategy(to.game().players().get(player))));
  }
}
