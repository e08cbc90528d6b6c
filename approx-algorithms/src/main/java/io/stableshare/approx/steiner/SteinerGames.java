package io.stableshare.approx.steiner;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.graph.SingleSource;
import io.stableshare.graph.internal.GroupRefusal;
import java.util.Optional;

/** The conditions that several Steiner tree algorithms put on a game. */
final class SteinerGames {
  private SteinerGames() {}

  /** Returns why a game is not the classical Steiner tree problem, or nothing if it is. */
  static Optional<String> whyNotUndirected(Game game) {
    return SingleSource.whyNot(game).or(() -> directionsOrGroups((ConnectionGame) game));
  }

  private static Optional<String> directionsOrGroups(ConnectionGame game) {
    return game.isDirected() ? Optional.of("its network is directed") : GroupRefusal.of(game);
  }
}
