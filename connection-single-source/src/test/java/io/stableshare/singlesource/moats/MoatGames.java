package io.stableshare.singlesource.moats;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.coalition.Burdens;
import io.stableshare.api.coalition.Coalition;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Random single-source games with many ties, which can be stated in any order. */
final class MoatGames {
  private MoatGames() {}

  /**
   * Returns a game on a grid, less some edges. The seed fixes the game, and the order only how its
   * rows are listed. Player "twin" is interchangeable with "p0".
   */
  static ConnectionGame grid(long seed, int rows, int columns, long order) {
    Random random = new Random(seed);
    boolean directed = random.nextInt(3) == 0;
    boolean outwards = random.nextBoolean();
    int spread = random.nextBoolean() ? 1 : 6;
    List<Consumer<ConnectionGame.Builder>> edges = new ArrayList<>();
    int size = rows * columns;
    for (int v = 1; v < size; v++) {
      int back = v < columns || (v % columns > 0 && random.nextBoolean()) ? v - 1 : v - columns;
      int[] others = {v % columns > 0 ? v - 1 : v, v >= columns ? v - columns : v};
      int other = random.nextInt(8) == 0 ? random.nextInt(size) : others[back == v - 1 ? 1 : 0];
      edges.add(edge("a" + v, v, back, outwards, cost(random, spread)));
      if (other != v) {
        edges.add(edge("b" + v, v, other, random.nextBoolean(), cost(random, spread)));
      }
    }
    boolean optOuts = random.nextBoolean();
    boolean groups = !(directed && outwards) && random.nextBoolean();
    List<Consumer<ConnectionGame.Builder>> players = new ArrayList<>();
    for (int p = 0; p < 2 + size / 3; p++) {
      List<String> homes =
          random.ints(groups ? 1 + random.nextInt(3) : 1, 0, size).mapToObj(v -> "v" + v).toList();
      int price = optOuts && random.nextInt(3) > 0 ? random.nextInt(3 * spread) : -1;
      List<String> terminals = price >= 0 && random.nextInt(8) == 0 ? List.of("island") : homes;
      int weight = 1 + random.nextInt(3);
      for (String id : p == 0 ? List.of("p0", "twin") : List.of("p" + p)) {
        players.add(
            game -> {
              if (outwards && terminals.size() == 1) {
                game.player(id, "v0", terminals.get(0));
              } else {
                game.player(id, terminals, "v0");
              }
              game.weight(id, weight);
              if (price >= 0) {
                game.optOut(id, BigDecimal.valueOf(price));
              }
            });
      }
    }
    ConnectionGame.Builder game = ConnectionGame.builder().directed(directed).vertex("island");
    for (List<Consumer<ConnectionGame.Builder>> table : List.of(edges, players)) {
      Collections.shuffle(table, new Random(order));
      table.forEach(row -> row.accept(game));
    }
    return game.build();
  }

  private static int cost(Random random, int spread) {
    return spread == 1 ? 1 : random.nextInt(spread);
  }

  private static Consumer<ConnectionGame.Builder> edge(
      String id, int from, int to, boolean turned, int cost) {
    return game ->
        game.edge(id, "v" + (turned ? to : from), "v" + (turned ? from : to), Cost.fixed(cost));
  }

  /** Returns the most that any coalition saves, by trying every purchase. */
  static Amount largestSaving(Burdens burdens) {
    int edges = burdens.game().resources().size();
    return IntStream.range(0, 1 << edges)
        .mapToObj(set -> BitSet.valueOf(new long[] {set}).stream().toArray())
        .flatMap(bought -> Coalition.buying(burdens, bought).stream())
        .map(Coalition::saving)
        .max(Comparator.naturalOrder())
        .orElse(Amount.ZERO);
  }
}
