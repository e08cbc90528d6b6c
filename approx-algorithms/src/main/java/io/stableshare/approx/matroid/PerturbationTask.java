package io.stableshare.approx.matroid;

import io.stableshare.api.Profile;
import io.stableshare.api.spi.Request;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** One task of {@link MatroidSearch}: it upsets a profile and descends, again and again. */
final class PerturbationTask {
  private static final int MOST_UPSETS = 3;

  private final Allocation allocation;
  private final SplittableRandom random;
  private final Request request;

  PerturbationTask(Allocation allocation, SplittableRandom random, Request request) {
    this.allocation = allocation;
    this.random = random;
    this.request = request;
  }

  /** Returns a profile that costs no more than the start, after about so much work. */
  Profile improve(Profile start, long work) {
    Profile best = start;
    allocation.adopt(start);
    long limit = allocation.work() + work;
    while (allocation.work() < limit && !request.shouldStop()) {
      upset();
      new AllocationDescent(allocation, work, request).run(random.nextInt(Integer.MAX_VALUE));
      if (allocation.total() <= best.cost()) {
        best = allocation.profile();
      }
      allocation.adopt(best);
    }
    return best;
  }

  /** Makes a few unused resources free and a few used ones prohibitive, and lets players react. */
  private void upset() {
    Set<Integer> free = draw(false);
    Set<Integer> barred = draw(true);
    int[] players =
        IntStream.concat(
                free.stream().flatMapToInt(r -> Arrays.stream(allocation.candidates(r))),
                barred.stream().flatMapToInt(r -> Arrays.stream(allocation.users(r))))
            .distinct()
            .toArray();
    for (int k = 0; k < players.length && !request.shouldStop(); k++) {
      int player = players[k];
      IntToLongFunction price =
          resource -> {
            if (barred.contains(resource)) {
              return Long.MAX_VALUE;
            }
            return free.contains(resource)
                ? allocation.game.delay(player, resource) - 1
                : allocation.marginalCost(player, resource);
          };
      allocation.assign(player, allocation.cheapestBasis(player, price));
    }
  }

  private Set<Integer> draw(boolean used) {
    int[] choices =
        IntStream.range(0, allocation.game.resources().size())
            .filter(resource -> allocation.isUsed(resource) == used)
            .toArray();
    Set<Integer> drawn = new TreeSet<>();
    for (int left = random.nextInt(MOST_UPSETS + 1); left > 0 && choices.length > 0; left--) {
      drawn.add(choices[random.nextInt(choices.length)]);
    }
    return drawn;
  }
}
