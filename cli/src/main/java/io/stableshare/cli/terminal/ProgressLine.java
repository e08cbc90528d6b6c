package io.stableshare.cli.terminal;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The time and the step, or the best cost and bound, of a run, redrawn a few times a second. */
public final class ProgressLine implements AutoCloseable {
  private static final long FIRST_MILLIS = 500;
  private static final long EVERY_MILLIS = 200;

  /** A line that wraps cannot be redrawn. */
  private static final int WIDEST = 79;

  private final Terminal terminal;
  private final long startNanos = System.nanoTime();
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private String detail = "";
  private @Nullable Amount cost;
  private Amount bound = Amount.ZERO;

  public ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns a line that is drawn until it is closed, if somebody watches. */
  public static ProgressLine startedIn(Terminal terminal) {
    ProgressLine line = new ProgressLine(terminal);
    if (!terminal.isQuiet() && terminal.operator().isWatching()) {
      Future<?> unused =
          line.clock.scheduleWithFixedDelay(
              line::draw, FIRST_MILLIS, EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }
    return line;
  }

  public synchronized void step(String step) {
    detail = "  " + ControlCharacters.escape(step);
  }

  /** Keeps the best of each, since reports from several threads may arrive out of order. */
  public synchronized void update(Game game, Amount newCost, Amount newBound) {
    cost = cost == null || newCost.compareTo(cost) < 0 ? newCost : cost;
    bound = newBound.compareTo(bound) > 0 ? newBound : bound;
    detail = "  cost " + Wording.money(game, cost);
    if (bound.signum() > 0) {
      detail += "  bound " + Wording.money(game, bound) + "  gap " + Wording.gap(cost, bound);
    }
  }

  private synchronized void draw() {
    if (!clock.isShutdown()) {
      terminal.showStatus(text(Duration.ofNanos(System.nanoTime() - startNanos)));
    }
  }

  public synchronized String text(Duration elapsed) {
    String text = String.format(Locale.ROOT, "%.1f s", (double) elapsed.toMillis() / 1000) + detail;
    return text.substring(0, Math.min(text.length(), WIDEST));
  }

  @Override
  public synchronized void close() {
    clock.shutdownNow();
    terminal.showStatus("");
  }
}
