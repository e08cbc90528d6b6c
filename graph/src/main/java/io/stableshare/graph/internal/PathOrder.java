package io.stableshare.graph.internal;

import io.stableshare.api.ConnectionGame;

/** Puts paths in the order of travel, each in time proportional to its length. Thread-safe. */
public final class PathOrder {
  private final ConnectionGame game;

  /** The exclusive or of a path's edges at each vertex, so one reveals the other. Zero at rest. */
  private final int[] links;

  /** Takes memory for each of the game's vertices, so keep it for many paths. */
  public PathOrder(ConnectionGame game) {
    this.game = game;
    links = new int[game.vertices().size()];
  }

  /** Returns the edges of a player's feasible strategy, from her origin to her destination. */
  public synchronized int[] edges(int player, int[] strategy) {
    for (int edge : strategy) {
      links[game.tail(edge)] ^= edge;
      links[game.head(edge)] ^= edge;
    }
    int[] edges = new int[strategy.length];
    for (int k = edges.length - 1, at = game.destination(player); k >= 0; k--) {
      edges[k] = links[at];
      links[at] = 0;
      at = game.opposite(edges[k], at);
      links[at] ^= edges[k];
    }
    return edges;
  }

  /** Returns the vertices along edges in that order: edge k runs from stop k to stop k + 1. */
  public static int[] stops(ConnectionGame game, int player, int[] edges) {
    int[] stops = new int[edges.length + 1];
    stops[edges.length] = game.destination(player);
    for (int k = edges.length - 1; k >= 0; k--) {
      stops[k] = game.opposite(edges[k], stops[k + 1]);
    }
    return stops;
  }
}
