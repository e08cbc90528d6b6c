package io.stableshare.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.SharePolicy;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReserveTest {
  @Test
  void growsWithTheGameUpToHalfTheLimit() {
    ConnectionGame.Builder builder = ConnectionGame.builder();
    IntStream.range(0, 10_000).forEach(k -> builder.edge("e" + k, "farm", "hub", Cost.fixed(1)));
    Game large = builder.player("dairy", "farm", "hub").build();
    assertEquals(10, Reserve.of(Fakes.GAME, SharePolicy.SPARSE, Duration.ofSeconds(1)).toMillis());
    assertEquals(30, Reserve.of(large, SharePolicy.SPARSE, Duration.ofSeconds(1)).toMillis());
    assertEquals(20, Reserve.of(large, SharePolicy.SPARSE, Duration.ofMillis(40)).toMillis());
  }

  @Test
  void allowsForFairShares() {
    ConnectionGame.Builder builder = ConnectionGame.builder();
    IntStream.range(0, 2_500)
        .forEach(
            k ->
                builder.edge("e" + k, "farm", "hub", Cost.fixed(1)).player("p" + k, "farm", "hub"));
    Game game = builder.build();
    Duration limit = Duration.ofSeconds(10);

    assertEquals(
        Reserve.of(game, SharePolicy.SPARSE, limit).plusMillis(250),
        Reserve.of(game, SharePolicy.AUTO, limit));
  }
}
