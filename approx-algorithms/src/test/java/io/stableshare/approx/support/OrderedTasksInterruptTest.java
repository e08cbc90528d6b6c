package io.stableshare.approx.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.spi.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class OrderedTasksInterruptTest {
  @Test
  void anInterruptOfTheCallerEndsRunningAndWaitingTasks() {
    Request request = Request.defaults().withThreads(1);
    Thread caller = Thread.currentThread();
    CountDownLatch planned = new CountDownLatch(3);
    List<Boolean> stopped = new ArrayList<>();
    Request patience = Request.defaults().withTimeLimit(Duration.ofMinutes(1));
    OrderedTasks.run(
        new OrderedTasks.Search<Boolean>() {
          @Override
          public Optional<Supplier<Boolean>> plan() {
            if (planned.getCount() == 0) {
              return Optional.empty();
            }
            planned.countDown();
            return Optional.of(
                () -> {
                  while (!patience.shouldStop()) {
                    if (planned.getCount() == 0) {
                      caller.interrupt();
                    }
                  }
                  return request.shouldStop();
                });
          }

          @Override
          public void absorb(Boolean result) {
            stopped.add(result);
          }
        },
        request);
    assertTrue(Thread.interrupted());
    assertEquals(List.of(true, true, true), stopped);
  }
}
