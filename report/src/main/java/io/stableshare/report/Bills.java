package io.stableshare.report;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.WayOut;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The players' part of the page: totals, itemised bills and ways out. */
final class Bills {
  private static final Amount FULL_BAR = Amount.of(1000);

  private final Game game;
  private final Profile profile;
  private final Shares shares;
  private final Notation notation;
  private final Numbering resources;

  Bills(Profile profile, Shares shares, Notation notation, Numbering resources) {
    game = profile.game();
    this.profile = profile;
    this.shares = shares;
    this.notation = notation;
    this.resources = resources;
  }

  /** Returns the players who pay most, largest bill first. */
  List<Integer> largest(int limit) {
    List<Amount> paid = IntStream.range(0, game.players().size()).mapToObj(shares::paidBy).toList();
    return IntStream.range(0, paid.size())
        .boxed()
        .sorted(Comparator.<Integer, Amount>comparing(paid::get).reversed())
        .limit(limit)
        .toList();
  }

  /** Returns the first players, as many as have at most this many lines in their bills. */
  List<Integer> fitting(List<Integer> players, int lines) {
    long total = 0;
    for (int k = 0; k < players.size(); k++) {
      total += profile.strategy(players.get(k)).length;
      if (total > lines) {
        return players.subList(0, k);
      }
    }
    return players;
  }

  /** Describes the players, of whom the first {@code itemised} get their whole bills. */
  List<Map<String, Object>> rows(
      List<Integer> players, int itemised, Map<Integer, Optional<WayOut>> exits) {
    Amount longest = players.stream().map(this::bears).max(Amount::compareTo).orElse(Amount.ZERO);
    Function<Amount, Ranked> pays = ranking(players.stream().map(shares::paidBy));
    Function<Amount, Ranked> delays = ranking(players.stream().map(this::delay));
    Function<Amount, Ranked> margins =
        ranking(exits.values().stream().flatMap(Optional::stream).map(Bills::margin));
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int player : players) {
      Map<String, Object> row = new HashMap<>();
      row.put("name", notation.of(game.atlas().describePlayer(game.players().get(player))));
      row.put("pays", pays.apply(shares.paidBy(player)).json());
      row.put("delay", delays.apply(delay(player)).json());
      row.put("bears", notation.of(bears(player)));
      row.put("bars", List.of(bar(shares.paidBy(player), longest), bar(delay(player), longest)));
      if (rows.size() < itemised) {
        row.put("lines", lines(player));
      }
      row.put("searched", exits.containsKey(player));
      exits
          .getOrDefault(player, Optional.empty())
          .ifPresent(way -> row.put("way", way(way, margins.apply(margin(way)))));
      rows.add(row);
    }
    return rows;
  }

  /** An amount's text, and its place in its column, by which the page sorts. */
  private record Ranked(String text, int rank) {
    Map<String, Object> json() {
      return Map.of("text", text, "rank", rank);
    }
  }

  private Function<Amount, Ranked> ranking(Stream<Amount> column) {
    List<Amount> sorted = column.distinct().sorted().toList();
    return amount -> new Ranked(notation.of(amount), Collections.binarySearch(sorted, amount));
  }

  private List<List<Object>> lines(int player) {
    return Arrays.stream(profile.strategy(player))
        .mapToObj(
            resource ->
                List.<Object>of(
                    resources.of(resource),
                    notation.of(shares.amount(player, resource)),
                    notation.of(game.amount(game.delay(player, resource)))))
        .toList();
  }

  private Map<String, Object> way(WayOut way, Ranked margin) {
    return Map.of(
        "uses", resources.of(way.strategy().stream().mapToInt(game::resource)),
        "wouldBear", notation.of(way.wouldBear()),
        "margin", margin.json(),
        "sign", margin(way).signum());
  }

  private static Amount margin(WayOut way) {
    return way.wouldBear().minus(way.bears());
  }

  private Amount delay(int player) {
    return game.amount(profile.delay(player));
  }

  private Amount bears(int player) {
    return shares.paidBy(player).plus(delay(player));
  }

  /** Returns a bar's length in thousandths of the longest. */
  private static int bar(Amount amount, Amount longest) {
    return longest.signum() == 0
        ? 0
        : amount.times(FULL_BAR).dividedBy(longest).round(0, RoundingMode.FLOOR).intValue();
  }
}
