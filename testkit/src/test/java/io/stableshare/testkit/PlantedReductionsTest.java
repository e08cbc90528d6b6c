package io.stableshare.testkit;

import static io.stableshare.testkit.ContractRun.assertCaught;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.Profile;
import io.stableshare.api.Share;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.Shares;
import io.stableshare.api.spi.Outcome;
import io.stableshare.api.spi.Reduction;
import io.stableshare.api.spi.Request;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlantedReductionsTest {
  private static Reduction planted(BiFunction<Profile, Request, Outcome> reduce) {
    return new InTurn() {
      @Override
      public Outcome reduce(Profile start, Request request) {
        return reduce.apply(start, request);
      }
    };
  }

  private static Outcome sound(Profile start, Request request) {
    return new InTurn().reduce(start, request);
  }

  private static Outcome unchanged(Profile start) {
    return new Outcome(start, Invariants.equalSplit(start), SharePolicy.FAIR);
  }

  private static Reduction withShares(UnaryOperator<Share> change) {
    return planted(
        (start, request) -> {
          Outcome outcome = sound(start, request);
          Shares.Builder shares = Shares.builder(start.game());
          Arrays.stream(outcome.profile().usedResources())
              .mapToObj(outcome.shares()::ofResource)
              .flatMap(List::stream)
              .map(change)
              .forEach(share -> shares.add(share.player(), share.resource(), share.amount()));
          return new Outcome(outcome.profile(), shares.build(), outcome.policy());
        });
  }

  @Test
  void aBrokenPromiseOnCost() {
    Reduction boastful =
        new InTurn() {
          @Override
          public boolean neverRaisesCost() {
            return true;
          }
        };
    assertCaught(boastful, "keepsItsPromiseOnCost", "the cost rose from");
  }

  @Test
  void anInfeasibleOutcome() {
    Reduction buysNothing =
        planted(
            (start, request) ->
                unchanged(Profile.of(start.game(), new int[start.game().players().size()][0])));
    assertCaught(buysNothing, "keepsItsPromiseOnCost", "[] is no strategy of player \"p0\"");
  }

  @Test
  void sharesThatPassedThroughADouble() {
    Reduction lossy =
        withShares(
            share -> {
              double rounded = share.amount().round(2, RoundingMode.HALF_EVEN).doubleValue();
              boolean huge = rounded > 1e12;
              return huge
                  ? new Share(
                      share.player(), share.resource(), Amount.of(BigDecimal.valueOf(rounded)))
                  : share;
            });
    assertCaught(lossy, "balancesEveryResource", "but its shares add up to");
  }

  @Test
  void aBillForSomebodyElse() {
    Reduction misdirected =
        planted(
            (start, request) -> {
              Profile profile = sound(start, request).profile();
              Shares.Builder shares = Shares.builder(start.game());
              Arrays.stream(profile.usedResources())
                  .forEach(resource -> shares.add(0, resource, profile.resourceCost(resource)));
              return new Outcome(profile, shares.build(), SharePolicy.SPARSE);
            });
    assertCaught(misdirected, "balancesEveryResource", "which she does not use");
  }

  @Test
  void anUnstableOutcomeShrinksToOnePlayerAndShowsHerWayOut() {
    String message =
        assertCaught(
            planted((start, request) -> unchanged(start)),
            "reachesAnEquilibrium",
            "not an equilibrium: player \"p0\" bears");
    assertTrue(
        message.contains("but could leave for [") && message.contains("start.json:"), message);
    assertFalse(message.contains("\"p1\"") || message.contains("\"r3\""), message);
  }

  @ParameterizedTest
  @EnumSource(names = {"FAIR", "SPARSE"})
  void aFaultUnderOnePolicy(SharePolicy faulty) {
    Reduction halfRight =
        planted(
            (start, request) ->
                request.sharePolicy() == faulty ? unchanged(start) : sound(start, request));
    assertCaught(halfRight, "reachesAnEquilibrium", "with " + faulty + " shares");
  }

  @Test
  void anOutcomeThatNoProtocolEnforces() {
    assertCaught(
        planted((start, request) -> unchanged(start)),
        "yieldsASeparableProtocol",
        "could leave for");
  }

  @Test
  void ignoringTheFairPolicy() {
    assertCaught(
        planted(
            (start, request) -> {
              Outcome sparse = new InTurn().inTurn(start.game());
              return new Outcome(sparse.profile(), sparse.shares(), SharePolicy.FAIR);
            }),
        "splitsEquallyWhereThatIsStable",
        "not fair");
  }

  @Test
  void sparseSharesThatSaySoPassUnlessFairOnesArePromised() {
    Reduction sparse = planted((start, request) -> new InTurn().inTurn(start.game()));
    assertEquals(Optional.empty(), ContractRun.failure(sparse, "splitsEquallyWhereThatIsStable"));
    ReductionContract promising =
        new ReductionContract() {
          @Override
          public Reduction reduction() {
            return sparse;
          }

          @Override
          public boolean promisesFairShares() {
            return true;
          }
        };
    Game game =
        MatroidGame.builder()
            .resource("well", Cost.fixed(10))
            .player("ann", Matroid.of(List.of("well"), set -> true))
            .player("bob", Matroid.of(List.of("well"), set -> true))
            .build();
    Profile both = Profile.of(game, new int[][] {{0}, {0}});
    AssertionError failure =
        assertThrows(AssertionError.class, () -> promising.splitsEquallyWhereThatIsStable(both));
    assertTrue(failure.getMessage().contains("not fair"), failure.getMessage());
  }

  @Test
  void givingUpWhenToldToStop() {
    Reduction quitter =
        planted(
            (start, request) -> request.shouldStop() ? unchanged(start) : sound(start, request));
    assertCaught(quitter, "finishesWhenToldToStop", "not an equilibrium");
  }

  @Test
  void aCrashShowsItsInput() {
    Reduction crashing =
        planted(
            (start, request) -> {
              throw new IllegalStateException("lost");
            });
    assertCaught(
        crashing,
        "balancesEveryResource",
        "IllegalStateException: lost\nwith auto shares\ngame.json:");
  }

  @Test
  void servingNoGameIsNoPass() {
    Reduction idle =
        new InTurn() {
          @Override
          public Optional<String> whyNot(Game game) {
            return Optional.of("it is Monday");
          }
        };
    assertCaught(
        idle,
        "reachesAnEquilibrium",
        "serves none of the generated games (one reason: it is Monday)");
  }

  @Test
  void aMalformedId() {
    Reduction shouting =
        new InTurn() {
          @Override
          public String id() {
            return "In Turn";
          }
        };
    assertCaught(shouting, "hasAnIdAndServesItsGames", "the id \"In Turn\" is not valid");
  }
}
