package io.stableshare.api.coalition;

import io.stableshare.api.Game;

/** A proof that some coalition saves under any bills that pay for any profile of a game. */
public final class EmptyCore {
  private final Game game;

  /** Only a check may call this. */
  EmptyCore(Game game) {
    this.game = game;
  }

  /** Returns the game. */
  public Game game() {
    return game;
  }
}
