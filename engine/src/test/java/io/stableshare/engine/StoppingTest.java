package io.stableshare.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.util.concurrent.Futures;
import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.Verifier;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.Request;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StoppingTest extends EngineFixture {
  private static final Duration HOUR = Duration.ofHours(1);

  @Test
  void anInterruptReachesWorkersAndKeepsItsFlag() {
    algorithm.answer =
        request -> {
          Thread caller = Thread.currentThread();
          FutureTask<Boolean> worker = new FutureTask<>(request::shouldStop);
          caller.interrupt();
          new Thread(worker).start();
          while (!worker.isDone()) {
            Thread.onSpinWait();
          }
          assertTrue(Futures.getUnchecked(worker));
          return Approximation.of(Fakes.using("dear"));
        };
    Request request = Request.defaults().withThreads(4).withTimeLimit(HOUR);
    Solution solution;
    try {
      solution = engine().solve(Fakes.GAME, request);
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertTrue(solution.wasCutShort());
    assertEquals(Optional.empty(), solution.guarantee());
    assertFalse(request.shouldStop());
  }

  @Test
  void theVerifierFinishesOnAnInterruptedThread() {
    ConnectionGame.Builder town = ConnectionGame.builder().edge("road", "a", "b", Cost.fixed(0));
    IntStream.range(0, 5000).forEach(k -> town.player("p" + k, "a", "b"));
    ConnectionGame game = town.build();
    Thread.currentThread().interrupt();
    try {
      assertEquals(
          Amount.ZERO,
          Verifier.of(game)
              .withThreads(4)
              .certify(Profile.ofForest(game, new int[] {0}), Shares.builder(game).build())
              .cost());
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void usingUpTheTimeIsNotBeingCutShort() {
    assertEquals(Solution.SearchEnd.FINISHED, solve().searchEnd());
    Solution late = engine().solve(Fakes.GAME, Request.defaults().withTimeLimit(Duration.ZERO));
    assertEquals(Solution.SearchEnd.TIME_LIMIT, late.searchEnd());
    assertFalse(late.wasCutShort());
    assertEquals(List.of(), late.notes());
    assertTrue(
        engine().solve(Fakes.GAME, Request.defaults().withCancellation(() -> true)).wasCutShort());
  }

  @Test
  void aSpentDeadlineGetsANoteAndALimitPerRunStartsAgain() {
    Request perRun = Request.defaults().withTimeLimitPerRun(Duration.ofMillis(20));
    Request once = Request.defaults().withTimeLimit(Duration.ofMillis(20));
    Request perLongRun = perRun.withTimeLimitPerRun(HOUR);
    while (!once.shouldStop()) {
      Thread.onSpinWait();
    }
    assertTrue(engine().solve(Fakes.GAME, once).notes().get(0).contains("withTimeLimitPerRun"));
    assertEquals(List.of(), engine().solve(Fakes.GAME, perRun).notes());

    Request run = perLongRun.started();
    assertTrue(leftOf(run).compareTo(leftOf(perLongRun)) > 0);
    assertTrue(leftOf(run).compareTo(leftOf(run.started())) >= 0);
  }

  private static Duration leftOf(Request request) {
    return request.timeLeft().orElseThrow();
  }
}
