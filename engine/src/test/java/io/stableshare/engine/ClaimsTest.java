package io.stableshare.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.Profile;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.Shares;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.Guarantee;
import io.stableshare.api.spi.Outcome;
import io.stableshare.api.spi.Request;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClaimsTest extends EngineFixture {
  @Test
  void aRatioThatTheOwnResultRefutes() {
    algorithm.guarantee = Guarantee.of("2.5", "");
    assertEquals("Solution[cost 4, by search and reduce]", solve().toString());
    algorithm.guarantee = new Guarantee(BigDecimal.ONE, true, "");
    assertTrue(solve().guarantee().isPresent());
    algorithm.guarantee = Guarantee.of("2.49", "");
    assertFails(
        PluginException.class, this::solve, "\"search\" claimed ratio 2.49", "costs 10", "costs 4");
  }

  @Test
  void aRatioThatAnotherProfileRefutes() {
    algorithm.guarantee = Guarantee.of("2", "");
    Profile dear = Fakes.using("dear");
    PluginClaims claims =
        new PluginClaims(
            new Start(
                dear,
                Optional.of(Provided.of("algorithm", algorithm)),
                OptionalLong.empty(),
                Optional.of(algorithm.guarantee),
                Solution.SearchEnd.FINISHED),
            Optional.empty());
    assertEquals(Optional.empty(), claims.refutedBy(Amount.of(5)));
    assertTrue(claims.refutedBy(Amount.of(4)).isPresent());
  }

  @Test
  void aBoundIsBlamedOnWhoeverClaimedIt() {
    Game game =
        ConnectionGame.builder()
            .edge("own", "a", "b", Cost.fixed(4))
            .edge("other", "a", "b", Cost.fixed(4))
            .player("ann", "a", "b")
            .player("bob", "a", "b")
            .build();
    // Apart, each would pay as much as she does now for joining the other.
    Profile apart = Profile.of(game, new int[][] {{0}, {1}});
    algorithm.answer = request -> Approximation.of(apart);
    reduction.answer =
        request ->
            new Outcome(
                apart,
                Shares.builder(game).add(0, 0, 400).add(1, 1, 400).build(),
                SharePolicy.FAIR);
    addAlgorithm("bounder", 9).bound = OptionalLong.of(500);
    Solution solution = engine().withAlgorithm("search").solve(game, Request.defaults());

    solution.requireConsistentWith(apart);
    assertFails(
        PluginException.class,
        () -> solution.requireConsistentWith(Profile.of(game, new int[][] {{0}, {0}})),
        "\"bounder\" claimed a lower bound of 5, but a profile costs 4");
    assertFails(
        InvalidInputException.class,
        () -> solution.requireConsistentWith(Profile.of(game, new int[][] {{0}, {}})),
        "no feasible strategy");
    assertFails(
        InvalidInputException.class,
        () -> solution.requireConsistentWith(Fakes.using("cheap")),
        "another game");
  }

  @Test
  void sparseSharesForAFairRequestGetANote() {
    Outcome paid = Fakes.paidInFull(Fakes.using("cheap"));
    reduction.answer = request -> new Outcome(paid.profile(), paid.shares(), SharePolicy.SPARSE);
    assertEquals(List.of(), solve().notes());
    String note =
        engine()
            .solve(Fakes.GAME, Request.defaults().withSharePolicy(SharePolicy.FAIR))
            .notes()
            .get(0);
    assertTrue(note.contains("\"reduce\" gave sparse"), note);
  }

  @Test
  void refusalsAreGroupedByReason() {
    algorithm.refusal = "it is small";
    IntStream.range(0, 9).forEach(k -> addAlgorithm("a" + k, 0).refusal = "it is undirected");
    assertFails(
        InvalidInputException.class,
        this::solve,
        "(a0, a1 and 7 more: it is undirected; search: it is small)");
  }
}
