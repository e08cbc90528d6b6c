package io.stableshare.approx.matroid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.Profile;
import io.stableshare.api.Verifier;
import io.stableshare.api.spi.Request;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatroidGreedyTest {
  static Matroid any(int rank, String... ids) {
    return Matroid.of(List.of(ids), set -> set.size() <= rank);
  }

  private static Profile solve(Game game) {
    return new MatroidGreedy().solve(game, Request.defaults()).profile();
  }

  /** Three players with a resource of their own at 4, and a hall that they could share. */
  static MatroidGame hallGame(Cost hall) {
    MatroidGame.Builder builder = MatroidGame.builder().resource("hall", hall);
    Stream.of("p", "q", "r")
        .forEach(id -> builder.resource(id, Cost.fixed(4)).player(id, any(1, id, "hall")));
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({"11, 11", "13, 12"})
  void opensWhatPaysOnlyForMany(long hall, long expected) {
    assertEquals(100 * expected, solve(hallGame(Cost.fixed(hall))).cost());
  }

  @ParameterizedTest
  @CsvSource({"1, 9", "3, 12"})
  void asksTheCostOracle(long perUser, long expected) {
    Cost hall = Cost.subadditive(0, users -> BigDecimal.valueOf(6 + perUser * users.size()));
    assertEquals(100 * expected, solve(hallGame(hall)).cost());
  }

  @Test
  void descentSwapsAResourceThatNobodyLeavesAlone() {
    MatroidGame game =
        MatroidGame.builder(0)
            .resource("old", Cost.fixed(10))
            .resource("new", Cost.fixed(7))
            .resource("a", Cost.fixed(6))
            .resource("b", Cost.fixed(6))
            .player("p", any(1, "old", "new", "a"))
            .player("q", any(1, "old", "new", "b"))
            .delay("q", "new", BigDecimal.ONE)
            .build();
    Allocation allocation = new Allocation(game);
    allocation.assign(0, new int[] {0});
    allocation.assign(1, new int[] {0});
    new AllocationDescent(allocation, 0, Request.defaults()).run();
    assertEquals(10, allocation.total());
    new AllocationDescent(allocation, 1000, Request.defaults()).run();
    assertEquals(8, allocation.total());
  }

  @Property(tries = 200, seed = "1")
  void noSingleExchangeLowersTheSocialCost(@ForAll long seed) {
    MatroidGame game = randomGame(new Random(seed));
    Profile profile = solve(game);
    assertEquals(List.of(), Verifier.of(game).infeasibilities(profile));
    int[][] strategies =
        IntStream.range(0, game.players().size()).mapToObj(profile::strategy).toArray(int[][]::new);
    for (int player = 0; player < strategies.length; player++) {
      for (int in : game.groundSet(player)) {
        for (int k = 0; k < strategies[player].length && !profile.uses(player, in); k++) {
          int out = strategies[player][k];
          strategies[player][k] = in;
          assertTrue(Profile.of(game, strategies).cost() >= profile.cost());
          strategies[player][k] = out;
        }
      }
    }
  }

  static MatroidGame randomGame(Random random) {
    String[] ids = {"a", "b", "c", "d", "e", "f"};
    MatroidGame.Builder builder = MatroidGame.builder(0);
    for (String id : ids) {
      long base = random.nextInt(20);
      builder.resource(
          id,
          switch (random.nextInt(3)) {
            case 0 -> Cost.fixed(base);
            case 1 ->
                Cost.byLoad(
                    LongStream.of(base + 5, base + 9, base + 11)
                        .mapToObj(BigDecimal::valueOf)
                        .toList());
            default ->
                Cost.subadditive(0, users -> BigDecimal.valueOf(base * ((users.size() + 1) / 2)));
          });
    }
    for (int player = random.nextInt(7); player > 0; player--) {
      String id = "p" + player;
      builder.player(
          id,
          any(
              random.nextInt(4),
              Stream.of(ids).filter(r -> random.nextInt(4) > 0).toArray(String[]::new)));
      builder.weight(id, 1 + random.nextInt(2));
      Stream.of(ids).forEach(r -> builder.delay(id, r, BigDecimal.valueOf(random.nextInt(8))));
    }
    return builder.build();
  }
}
