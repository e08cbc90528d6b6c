package io.stableshare.report;

import io.stableshare.api.WayOut;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The best ways out of as many players as there is time for. */
final class Exits {
  private Exits() {}

  /** Searches in the given order. A player who was not reached has no entry. */
  static Map<Integer, Optional<WayOut>> find(
      List<Integer> players,
      Supplier<IntFunction<Optional<WayOut>>> searches,
      int threads,
      Duration time) {
    Map<Integer, Optional<WayOut>> found = new ConcurrentHashMap<>();
    Queue<Integer> waiting = new ConcurrentLinkedQueue<>(players);
    long start = System.nanoTime();
    Runnable work =
        () -> {
          IntFunction<Optional<WayOut>> search = searches.get();
          while (System.nanoTime() - start < time.toNanos()) {
            Integer player = waiting.poll();
            if (player == null) {
              return;
            }
            found.put(player, search.apply(player));
          }
        };
    IntStream.range(0, Math.min(threads, players.size())).parallel().forEach(worker -> work.run());
    return found;
  }
}
