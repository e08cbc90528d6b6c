package io.stableshare.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.PlainForm;
import io.stableshare.api.Profile;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.Shares;
import io.stableshare.api.Verifier;
import io.stableshare.api.Violation;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Request;
import io.stableshare.engine.Engine;
import io.stableshare.engine.Plugins;
import io.stableshare.engine.Solution;
import io.stableshare.engine.Verdict;
import io.stableshare.testkit.BruteForce;
import io.stableshare.testkit.GameAssertions;
import io.stableshare.testkit.Games;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The whole engine on games with opt-outs, against enumeration. */
class OptOutsTest {
  private static final Engine ENGINE = Engine.create();

  @Provide
  Arbitrary<Game> games() {
    return Games.optOuts();
  }

  @Provide
  Arbitrary<Profile> starts() {
    return Games.starts(games());
  }

  @Property(tries = 400, seed = "1")
  void anyStartBecomesAnEquilibriumThatCostsNoMore(
      @ForAll("starts") Profile start, @ForAll SharePolicy policy) {
    Equilibrium end =
        ENGINE.stabilize(start, Request.defaults().withSharePolicy(policy)).equilibrium();
    GameAssertions.assertEquilibrium(end.profile(), end.shares());
    assertTrue(end.profile().cost() <= start.cost());
  }

  @Property(tries = 150, seed = "2")
  void smallGamesAreSolvedExactly(@ForAll("games") Game game) {
    Solution solution = ENGINE.solve(game, Request.defaults());
    assertEquals(BruteForce.optimum(game), solution.profile().cost());
  }

  @Property(tries = 300, seed = "3")
  void thePlainFormHasTheSameProfilesAtTheSameCosts(@ForAll("starts") Profile start) {
    PlainForm form = PlainForm.of(start.game());
    Profile plain = form.toPlain(start);
    assertFalse(form.game().hasOptOuts());
    assertEquals(List.of(), Verifier.of(form.game()).infeasibilities(plain));
    assertEquals(start.cost(), plain.cost());
    assertEquals(start.toString(), form.toOriginal(plain).toString());
    assertEquals(BruteForce.optimum(start.game()), BruteForce.optimum(form.game()));
  }

  @Property(tries = 150, seed = "4")
  void aPricedProfileIsKept(@ForAll("starts") Profile start) {
    Verdict verdict = ENGINE.price(start, Request.defaults());
    verdict.equilibrium().ifPresent(kept -> GameAssertions.assertEquilibrium(start, kept.shares()));
    Profile stable = ENGINE.stabilize(start, Request.defaults()).profile();
    assertEquals(Verdict.Answer.ENFORCEABLE, ENGINE.price(stable, Request.defaults()).answer());
  }

  private static ConnectionGame.Builder lane() {
    return ConnectionGame.builder()
        .edge("lane", "hub", "a", Cost.fixed(10))
        .player("ann", "hub", "a")
        .player("bob", "hub", "a")
        .optOut("ann", BigDecimal.valueOf(3));
  }

  @Example
  void theVerifierRefusesABillAboveThePriceAndAnOptOutThatIsNotOffered() {
    Game game = lane().build();
    Profile both = Profile.of(game, new int[][] {{0}, {0}});
    Shares halves = Shares.builder(game).add(0, 0, 500).add(1, 0, 500).build();
    assertEquals(
        List.of("player \"ann\" bears 5 but could opt out for 3"),
        Verifier.of(game).violations(both, halves).stream().map(Violation::message).toList());
    assertEquals(
        "bob",
        Verifier.of(game).infeasibilities(Profile.of(game, new int[][] {{}, {}})).get(0).player());
  }

  @Example
  void nobodyIsFedThroughANeighboursOptOut() {
    assertEquals(
        Amount.of(10), ENGINE.solve(lane().build(), Request.defaults()).equilibrium().cost());
  }

  @Example
  void aPlayerWhomNoLineReachesStaysOut() {
    Game game =
        lane().vertex("isle").player("cy", "hub", "isle").optOut("cy", BigDecimal.ONE).build();
    Solution solution = ENGINE.solve(game, Request.defaults());
    assertTrue(solution.profile().optsOut(2));
    assertEquals(Optional.empty(), Explainer.of(solution).bestWayOut("cy"));
  }

  @Example
  void aPluginThatKnowsNothingOfOptOutsNeverSeesOne() {
    List<Game> seen = new ArrayList<>();
    ApproximationAlgorithm unaware =
        new ApproximationAlgorithm() {
          @Override
          public String id() {
            return "unaware";
          }

          @Override
          public Optional<String> whyNot(Game game) {
            return Optional.empty();
          }

          @Override
          public Approximation solve(Game game, Request request) {
            seen.add(game);
            return Approximation.of(BruteForce.optima(game).get(0), BruteForce.optimum(game));
          }
        };
    Game game = lane().optOut("bob", BigDecimal.valueOf(2)).build();
    Engine engine = Engine.create(Plugins.discover().with(ApproximationAlgorithm.class, unaware));
    assertEquals(
        Amount.of(5),
        engine.withAlgorithm("unaware").solve(game, Request.defaults()).equilibrium().cost());
    assertFalse(seen.get(0).hasOptOuts());
    assertThrows(InvalidInputException.class, () -> unaware.requireServes(game));
  }

  @Example
  void aPlayerWhoNeedsSeveralFacilitiesIsRefusedWithTheReason() {
    Game game =
        MatroidGame.builder()
            .resource("a", Cost.fixed(1))
            .resource("b", Cost.fixed(1))
            .player("ann", Matroid.of(List.of("a", "b"), set -> true))
            .optOut("ann", BigDecimal.ONE)
            .build();
    String message =
        assertThrows(InvalidInputException.class, () -> ENGINE.solve(game, Request.defaults()))
            .getMessage();
    assertTrue(message.contains("\"ann\" needs several resources"), message);
  }
}
