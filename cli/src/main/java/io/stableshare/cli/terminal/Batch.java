package io.stableshare.cli.terminal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;

/** Works on several games side by side, and reports on them as if they had run one by one. */
public final class Batch {
  private final Terminal terminal;
  private final List<Path> games;
  private final Job job;
  private final int width;
  private final int threadsEach;
  private final SharedOperator operator;

  /** Shared by the games that run, and held exclusively by one that needs all the memory. */
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  private int nextGame;

  /** The work on one game. It may be repeated. */
  public interface Job {
    /** Returns the summary of the game at an index. */
    List<String> run(int index, int threads, Supervision supervision);
  }

  private record Ending(int status, List<String> summary) {}

  private record Turn(Terminal terminal, CompletableFuture<Ending> ending) {}

  public Batch(Terminal terminal, List<Path> games, int threads, Job job) {
    this.terminal = terminal;
    this.games = games;
    this.job = job;
    width = Math.min(threads, games.size());
    threadsEach = threads / width;
    operator = new SharedOperator(terminal.operator());
  }

  /** Returns the highest exit status. */
  public int run(Consumer<List<String>> screen) {
    List<Turn> turns =
        games.stream()
            .map(game -> new Turn(terminal.held(operator), new CompletableFuture<>()))
            .toList();
    try (operator) {
      for (int k = 0; k < width; k++) {
        Thread worker = new Thread(() -> work(turns), "stableshare-batch");
        worker.setDaemon(true);
        worker.start();
      }
      return reportInOrder(turns, screen);
    }
  }

  private int reportInOrder(List<Turn> turns, Consumer<List<String>> screen) {
    int status = ExitStatus.DONE;
    boolean summarised = false;
    for (int k = 0; k < turns.size(); k++) {
      turns.get(k).terminal.release();
      Ending ending = turns.get(k).ending.join();
      if (ending.status == ExitStatus.INTERRUPTED) {
        terminal.error(
            "interrupted with %s unsolved, from %s on."
                .formatted(Wording.count(games.size() - k, "game"), games.get(k)));
        return ending.status;
      }
      if (!ending.summary.isEmpty()) {
        screen.accept(summarised ? List.of("") : List.of());
        screen.accept(ending.summary);
        summarised = true;
      }
      status = Math.max(status, ending.status);
    }
    return status;
  }

  private void work(List<Turn> turns) {
    for (int k = claim(turns); k < turns.size(); k = claim(turns)) {
      try {
        turns.get(k).ending.complete(attempt(k, turns.get(k).terminal));
      } catch (RuntimeException | Error e) {
        // Even the report of a failure can run out of memory, and nobody may wait for ever.
        turns.get(k).ending.completeExceptionally(e);
      }
    }
  }

  /** Hands out the games in order, so those that Ctrl-C leaves unsolved are the last ones. */
  private synchronized int claim(List<Turn> turns) {
    if (operator.wasInterrupted() && nextGame < turns.size()) {
      turns.get(nextGame).ending.complete(new Ending(ExitStatus.INTERRUPTED, List.of()));
      nextGame = turns.size();
    }
    return nextGame++;
  }

  private Ending attempt(int index, Terminal own) {
    Path game = games.get(index);
    try (Supervision supervision = new Supervision(own, game)) {
      return new Ending(ExitStatus.DONE, runRetryingAlone(index, supervision));
    } catch (RuntimeException | Error e) {
      return new Ending(Failures.report(game, e, own), List.of());
    }
  }

  private List<String> runRetryingAlone(int index, Supervision supervision) {
    try {
      return runHolding(heap.readLock(), index, supervision);
    } catch (RuntimeException | Error e) {
      if (width == 1 || !Failures.isOutOfMemory(e)) {
        throw e;
      }
      return runHolding(heap.writeLock(), index, supervision);
    }
  }

  private List<String> runHolding(Lock lock, int index, Supervision supervision) {
    lock.lock();
    try {
      return job.run(index, threadsEach, supervision);
    } finally {
      lock.unlock();
    }
  }
}
