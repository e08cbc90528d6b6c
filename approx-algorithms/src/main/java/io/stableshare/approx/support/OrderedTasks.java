package io.stableshare.approx.support;

import io.stableshare.api.spi.Request;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Runs the tasks of a search on several threads, with a result that does not depend on how many.
 *
 * <p>Tasks are planned and absorbed on the calling thread, in order, and a fixed number are under
 * way at any time. So each task is planned from the same state, however fast the others were. Under
 * a time limit nothing repeats anyway, so each thread gets a fresh task as soon as it ends one.
 */
public final class OrderedTasks {
  /** Without a time limit this many tasks are under way, on any machine. */
  private static final int REPRODUCIBLE_WIDTH = 4;

  private OrderedTasks() {}

  /**
   * The state of a search, which only the calling thread touches.
   *
   * @param <R> what a task finds
   */
  public interface Search<R> {
    /** Returns the next task, or nothing if the work is spent. It must not read mutable state. */
    Optional<Supplier<R>> plan();

    /** Takes in what a task found. */
    void absorb(R result);
  }

  /** Runs a search until it plans no more or the request says stop, and absorbs all tasks begun. */
  public static <R> void run(Search<R> search, Request request) {
    int width = request.timeLeft().isEmpty() ? REPRODUCIBLE_WIDTH : request.threads();
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(width, request.threads()), OrderedTasks::daemon);
    Deque<CompletableFuture<R>> underWay = new ArrayDeque<>();
    try {
      while (true) {
        Optional<Supplier<R>> task =
            underWay.size() == width || request.shouldStop() ? Optional.empty() : search.plan();
        if (task.isPresent()) {
          underWay.add(CompletableFuture.supplyAsync(task.get(), pool));
        } else if (underWay.isEmpty()) {
          return;
        } else {
          if (request.timeLeft().isPresent()) {
            bringFirstToEndForward(underWay, pool);
          }
          relayInterrupt(underWay.element(), pool);
          search.absorb(await(underWay.remove()));
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static <R> void bringFirstToEndForward(
      Deque<CompletableFuture<R>> tasks, ExecutorService pool) {
    relayInterrupt(CompletableFuture.anyOf(tasks.toArray(CompletableFuture<?>[]::new)), pool);
    for (int turns = tasks.size(); turns > 0 && !tasks.element().isDone(); turns--) {
      tasks.add(tasks.remove());
    }
  }

  /** Waits for a task. An interrupt meanwhile goes on to all tasks, so that they end at once. */
  private static void relayInterrupt(CompletableFuture<?> task, ExecutorService pool) {
    try {
      task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      pool.shutdownNow().forEach(Runnable::run);
    } catch (ExecutionException e) {
      // Awaiting the task reports it.
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "stableshare-search");
    thread.setDaemon(true);
    return thread;
  }

  /** A task's failure must surface as itself: running out of memory has a message of its own. */
  private static <R> R await(CompletableFuture<R> task) {
    try {
      return task.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
