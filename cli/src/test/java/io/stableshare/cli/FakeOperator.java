package io.stableshare.cli;

import io.stableshare.cli.terminal.Operator;
import java.util.Optional;

/** An operator whose Ctrl-C a test presses. */
final class FakeOperator implements Operator {
  private final boolean watching;
  Optional<Runnable> onInterrupt = Optional.empty();

  FakeOperator(boolean watching) {
    this.watching = watching;
  }

  @Override
  public boolean isWatching() {
    return watching;
  }

  @Override
  public Runnable onInterrupt(Runnable action) {
    onInterrupt = Optional.of(action);
    return () -> onInterrupt = Optional.empty();
  }
}
