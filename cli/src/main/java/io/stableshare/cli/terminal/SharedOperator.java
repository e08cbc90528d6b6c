package io.stableshare.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes one Ctrl-C on to every game of a batch, also to those that are still being read. */
final class SharedOperator implements Operator, AutoCloseable {
  private final Operator operator;
  private final List<Runnable> actions = new ArrayList<>();
  private @Nullable Runnable release;
  private volatile boolean interrupted;

  SharedOperator(Operator operator) {
    this.operator = operator;
  }

  @Override
  public boolean isWatching() {
    return operator.isWatching();
  }

  @Override
  public synchronized Runnable onInterrupt(Runnable action) {
    if (release == null) {
      release = operator.onInterrupt(this::interrupt);
    }
    if (interrupted) {
      action.run();
    }
    actions.add(action);
    return () -> withdraw(action);
  }

  private synchronized void withdraw(Runnable action) {
    actions.remove(action);
  }

  private synchronized void interrupt() {
    interrupted = true;
    actions.forEach(Runnable::run);
  }

  boolean wasInterrupted() {
    return interrupted;
  }

  @Override
  public synchronized void close() {
    if (release != null) {
      release.run();
    }
  }
}
