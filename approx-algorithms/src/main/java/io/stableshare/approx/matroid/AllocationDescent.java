package io.stableshare.approx.matroid;

import io.stableshare.api.spi.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Lowers an allocation's social cost until no move helps or the work allowed is done. Single
 * players neither open a resource that pays only for many nor leave one that others pay for, so
 * there are moves for whole resources too.
 */
final class AllocationDescent {
  private static final long PROHIBITIVE = Long.MAX_VALUE;

  private final Allocation allocation;
  private final long workLimit;
  private final Request request;
  private final List<Change> undoLog = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Change(int player, int[] before) {}

  AllocationDescent(Allocation allocation, long workAllowed, Request request) {
    this.allocation = allocation;
    this.request = request;
    workLimit = allocation.work() + workAllowed;
  }

  void run() {
    run(0);
  }

  /** Starts every sweep at this offset, so that short descents do not all try the same moves. */
  void run(int offset) {
    int players = allocation.game.players().size();
    int resources = allocation.game.resources().size();
    long before;
    do {
      before = allocation.total();
      sweep(
          players,
          offset,
          player -> respond(player, resource -> allocation.marginalCost(player, resource)));
      sweep(resources, offset, this::close);
      sweep(resources, offset, this::open);
    } while (allocation.total() < before);
  }

  private void sweep(int count, int offset, IntConsumer move) {
    for (int k = 0; k < count && mayGoOn(); k++) {
      keepIfCheaper(move, (offset % count + k) % count);
      undoLog.clear();
    }
  }

  private boolean mayGoOn() {
    return allocation.work() < workLimit && !request.shouldStop();
  }

  private void keepIfCheaper(IntConsumer move, int subject) {
    long before = allocation.total();
    int mark = undoLog.size();
    move.accept(subject);
    if (allocation.total() >= before) {
      while (undoLog.size() > mark) {
        Change change = undoLog.remove(undoLog.size() - 1);
        allocation.assign(change.player, change.before);
      }
    }
  }

  private void respond(int player, IntToLongFunction price) {
    if (mayGoOn()) {
      undoLog.add(new Change(player, allocation.strategy(player)));
      allocation.assign(player, allocation.cheapestBasis(player, price));
    }
  }

  /** Sends away every user who can do without the resource. */
  private void close(int closed) {
    if (allocation.isUsed(closed)) {
      for (int player : allocation.users(closed)) {
        respond(
            player,
            resource ->
                resource == closed ? PROHIBITIVE : allocation.marginalCost(player, resource));
      }
    }
  }

  /** Offers an unused resource for its delay alone, then tries to close those that lost users. */
  private void open(int opened) {
    if (allocation.isUsed(opened)) {
      return;
    }
    IntStream.Builder left = IntStream.builder();
    for (int player : allocation.candidates(opened)) {
      // One unit off wins the ties, which are the rule in a game without delays.
      long offer = allocation.game.delay(player, opened) - 1;
      int[] before = allocation.strategy(player);
      if (mayGoOn()
          && Arrays.stream(before).anyMatch(own -> offer < allocation.marginalCost(player, own))) {
        respond(
            player,
            resource -> resource == opened ? offer : allocation.marginalCost(player, resource));
        Arrays.stream(before)
            .filter(own -> Arrays.binarySearch(allocation.strategy(player), own) < 0)
            .forEach(left);
      }
    }
    left.build().distinct().forEach(resource -> keepIfCheaper(this::close, resource));
  }
}
