package io.stableshare.approx.facility;

import static io.stableshare.approx.facility.JainMahdianSaberiTest.game;
import static io.stableshare.approx.facility.JainMahdianSaberiTest.randomDelays;
import static io.stableshare.approx.facility.JainMahdianSaberiTest.row;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.MatroidGame;
import io.stableshare.api.Profile;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.Request;
import io.stableshare.approx.facility.problem.FacilityLocation;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacilitySearchTest {
  private static final long NO = -1;

  private final FacilitySearch search = new FacilitySearch();

  private static MatroidGame randomGame(Random random, int clients, int facilities) {
    return game(
        random.longs(facilities, 0, 400).toArray(), randomDelays(random, clients, facilities, 100));
  }

  /** Any two of three facilities serve everybody, but half of each does in the relaxation. */
  private static MatroidGame triangle(long openCost, int copies) {
    long[][] rows = {row(0, 0, NO), row(NO, 0, 0), row(0, NO, 0)};
    return game(
        row(openCost, openCost + 1, openCost + 2),
        IntStream.range(0, 3 * copies).mapToObj(k -> rows[k % 3]).toArray(long[][]::new));
  }

  private static long optimum(MatroidGame game) {
    FacilityLocation problem = new FacilityLocation(game);
    long least = Long.MAX_VALUE;
    for (int subset = 0; subset < 1 << problem.facilityCount(); subset++) {
      int open = subset;
      IntPredicate isOpen = facility -> (open >> facility & 1) == 1;
      int[] choices =
          Arrays.stream(problem.options)
              .mapToInt(
                  options -> Arrays.stream(options).filter(isOpen).findFirst().orElse(options[0]))
              .toArray();
      least = Math.min(least, problem.profile(choices).cost());
    }
    return least;
  }

  @Property(tries = 25, seed = "1")
  void findsTheOptimumAndABoundNearIt(@ForAll long seed) {
    MatroidGame game = randomGame(new Random(seed), 40, 10);
    long optimum = optimum(game);
    Approximation found = search.solve(game, Request.defaults());
    assertEquals(optimum, found.profile().cost());
    long bound = found.lowerBound().orElseThrow();
    assertTrue(bound <= optimum && bound >= optimum * 9 / 10, bound + " for " + optimum);
  }

  @Property(tries = 50, seed = "2")
  void predictsEveryFlipAndSwap(@ForAll long seed) {
    Random random = new Random(seed);
    Catchments catchments =
        new Catchments(new Shortlists(new FacilityLocation(randomGame(random, 20, 8))));
    OpenFacilities set = new OpenFacilities(catchments, new boolean[8]);
    for (int step = 0; step < 100; step++) {
      int one = random.nextInt(8);
      int other = random.nextInt(8);
      long expected = set.cost() + set.flipCost(one);
      if (set.isOpen(one) && !set.isOpen(other)) {
        long[] rebates = new long[8];
        set.addSwapRebates(one, rebates);
        expected += set.flipCost(other) - rebates[other];
        set.flip(other);
      }
      set.flip(one);
      assertEquals(expected, set.cost());
      assertEquals(expected, new OpenFacilities(catchments, set.snapshot()).cost());
    }
  }

  @ParameterizedTest
  @CsvSource({"1000, 1", "100000000000000000, 100"})
  void reachesTheRelaxationAtAnySizeOfAmount(long openCost, int copies) {
    Approximation found = search.solve(triangle(openCost, copies), Request.defaults());
    assertEquals(2 * openCost + 1, found.profile().cost());
    long relaxation = (3 * openCost + 4) / 2;
    long bound = found.lowerBound().orElseThrow();
    assertTrue(bound <= relaxation && bound >= relaxation / 100 * 99, bound + " for " + relaxation);
  }

  @Test
  void boundsFromAProfileFarDearerThanAllCeilings() {
    MatroidGame game = game(row(3, 5), row(1, 1L << 58), row(4, 0));
    Profile known = Profile.of(game, new int[][] {{1}, {1}});
    assertEquals(OptionalLong.of(8), search.lowerBound(known, Request.defaults()));
  }

  @Test
  void beatsTheGreedyAlikeOnAnyNumberOfThreads() {
    Random random = new Random(3);
    // Equal opening costs and random delays leave the greedy little to go by.
    MatroidGame game =
        game(random.longs(60, 300, 301).toArray(), randomDelays(random, 80, 60, 200));
    Approximation alone = search.solve(game, Request.defaults().withThreads(1));
    Approximation together = search.solve(game, Request.defaults().withThreads(3));
    assertEquals(alone.lowerBound(), together.lowerBound());
    for (int client = 0; client < 80; client++) {
      assertArrayEquals(alone.profile().strategy(client), together.profile().strategy(client));
    }
    Profile greedy = new JainMahdianSaberi().solve(game, Request.defaults()).profile();
    assertTrue(alone.profile().cost() < greedy.cost());
  }

  @Test
  void usesItsTimeOnlyWhileTheBoundIsNotMet() {
    AtomicInteger polls = new AtomicInteger();
    Request request =
        Request.defaults()
            .withTimeLimit(Duration.ofDays(1))
            .withCancellation(() -> polls.incrementAndGet() > 5_000);
    search.solve(game(row(3, 5), row(1, 9), row(4, 0)), request);
    assertTrue(polls.get() < 5_000);
    search.solve(triangle(1000, 1), request);
    assertTrue(polls.get() > 5_000);
  }
}
