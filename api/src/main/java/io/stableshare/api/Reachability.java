package io.stableshare.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Checks that every player of a connection game has a path. */
final class Reachability {
  private final ConnectionGame game;
  private final int[] reachedFrom;
  private final int[] queue;

  private Reachability(ConnectionGame game) {
    this.game = game;
    reachedFrom = new int[game.vertices().size()];
    queue = new int[reachedFrom.length];
    Arrays.fill(reachedFrom, -1);
  }

  static void require(ConnectionGame game) {
    Reachability reachability = new Reachability(game);
    BitSet served = game.isDirected() ? reachability.servedByArcs() : reachability.servedByEdges();
    IntStream.range(0, game.players().size()).filter(game::mayOptOut).forEach(served::set);
    int stranded = game.players().size() - served.cardinality();
    if (stranded > 0) {
      int player = served.nextClearBit(0);
      throw InvalidInputException.ofPlayer(
          game.players().get(player),
          "cannot be connected: no path leads from %s to %s%s. %s"
              .formatted(
                  Text.list(
                      Arrays.stream(game.origins(player)).mapToObj(game.vertices()::get).toList()),
                  Text.quote(game.vertices().get(game.destination(player))),
                  stranded > 1 ? " (" + stranded + " players cannot be reached in all)" : "",
                  game.isDirected()
                      ? "Add the missing edge, or check the edges' directions."
                      : "The network is not connected; add the missing edge."));
    }
  }

  private BitSet servedByEdges() {
    BitSet served = new BitSet();
    for (int player = 0; player < game.players().size(); player++) {
      int destination = game.destination(player);
      if (reachedFrom[destination] < 0) {
        flood(game.leaving, destination);
      }
      served.set(player, anyReached(game.origins(player), reachedFrom[destination]));
    }
    return served;
  }

  /** Floods once from each origin or once from each destination, whichever are fewer. */
  private BitSet servedByArcs() {
    Map<Integer, List<Integer>> byOrigin = new HashMap<>();
    Map<Integer, List<Integer>> byDestination = new HashMap<>();
    for (int player = 0; player < game.players().size(); player++) {
      byDestination.computeIfAbsent(game.destination(player), v -> new ArrayList<>()).add(player);
      for (int origin : game.origins(player)) {
        byOrigin.computeIfAbsent(origin, v -> new ArrayList<>()).add(player);
      }
    }
    boolean forwards = byOrigin.size() < byDestination.size();
    BitSet served = new BitSet();
    (forwards ? byOrigin : byDestination)
        .forEach(
            (start, players) -> {
              flood(forwards ? game.leaving : game.entering, start);
              for (int player : players) {
                if (anyReached(
                    forwards ? new int[] {game.destination(player)} : game.origins(player),
                    start)) {
                  served.set(player);
                }
              }
            });
    return served;
  }

  private boolean anyReached(int[] vertices, int start) {
    return Arrays.stream(vertices).anyMatch(vertex -> reachedFrom[vertex] == start);
  }

  private void flood(Incidence links, int start) {
    reachedFrom[start] = start;
    queue[0] = start;
    int size = 1;
    for (int next = 0; next < size; next++) {
      for (int slot = links.first[queue[next]]; slot < links.first[queue[next] + 1]; slot++) {
        int neighbour = links.neighbour[slot];
        if (reachedFrom[neighbour] != start) {
          reachedFrom[neighbour] = start;
          queue[size++] = neighbour;
        }
      }
    }
  }
}
