package io.stableshare.api.coalition;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.StrategySpace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/** Whom some resources serve, and at what delay. */
final class Purchase {
  /** More than any player can bear. */
  static final long UNSERVED = 1L << 60;

  private final Game game;
  private final BitSet bought = new BitSet();
  private final StrategySpace space;
  private final Map<Integer, BitSet> reachedFrom = new HashMap<>();
  private final Map<Integer, BitSet> reaching = new HashMap<>();

  Purchase(Game game, int[] resources) {
    this.game = game;
    Arrays.stream(resources).forEach(bought::set);
    space = StrategySpace.of(game);
    // A search for each player would take too long in a town, where one from the source serves all.
    if (game instanceof ConnectionGame network && !game.hasDelays() && !game.players().isEmpty()) {
      int last = game.players().size() - 1;
      for (int end :
          new int[] {
            network.origins(0)[0],
            network.destination(0),
            network.origins(last)[0],
            network.destination(last)
          }) {
        reachedFrom.computeIfAbsent(
            end, unused -> flood(network, end, network::tail, network::head));
        reaching.computeIfAbsent(end, unused -> flood(network, end, network::head, network::tail));
      }
    }
  }

  private BitSet flood(
      ConnectionGame network, int start, IntUnaryOperator from, IntUnaryOperator to) {
    Map<Integer, List<Integer>> next = new HashMap<>();
    for (int edge : bought.stream().toArray()) {
      next.computeIfAbsent(from.applyAsInt(edge), unused -> new ArrayList<>())
          .add(to.applyAsInt(edge));
      if (!network.isDirected()) {
        next.computeIfAbsent(to.applyAsInt(edge), unused -> new ArrayList<>())
            .add(from.applyAsInt(edge));
      }
    }
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int vertex = open.pop();
      if (!reached.get(vertex)) {
        reached.set(vertex);
        open.addAll(next.getOrDefault(vertex, List.of()));
      }
    }
    return reached;
  }

  /** Returns a player's least delay within the resources, or {@link #UNSERVED}. */
  long leastDelay(int player) {
    if (game instanceof ConnectionGame network) {
      int[] origins = network.origins(player);
      BitSet towards = reaching.get(network.destination(player));
      if (towards != null) {
        return Arrays.stream(origins).anyMatch(towards::get) ? 0 : UNSERVED;
      }
      BitSet away = origins.length == 1 ? reachedFrom.get(origins[0]) : null;
      if (away != null) {
        return away.get(network.destination(player)) ? 0 : UNSERVED;
      }
    }
    IntToLongFunction delay =
        resource -> bought.get(resource) ? game.delay(player, resource) : UNSERVED;
    return space
        .cheapestBelow(player, delay, UNSERVED)
        .map(strategy -> Arrays.stream(strategy).mapToLong(delay).sum())
        .orElse(UNSERVED);
  }
}
