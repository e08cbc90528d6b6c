package io.stableshare.graph.internal;

import io.stableshare.api.ConnectionGame;
import java.util.Optional;
import java.util.stream.IntStream;

/** The reason that plugins give when they need a single origin for each player. */
public final class GroupRefusal {
  private GroupRefusal() {}

  /** Names the first player with several origins, if there is one. */
  public static Optional<String> of(ConnectionGame game) {
    return IntStream.range(0, game.players().size())
        .filter(player -> game.origins(player).length > 1)
        .mapToObj(player -> "player \"" + game.players().get(player) + "\" is a group")
        .findFirst();
  }
}
