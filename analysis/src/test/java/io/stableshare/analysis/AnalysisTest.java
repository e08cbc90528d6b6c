package io.stableshare.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.analysis.Comparison.Ending;
import io.stableshare.analysis.ItemisedBill.Line;
import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Request;
import io.stableshare.engine.Engine;
import io.stableshare.engine.Plugins;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  /** Alone each takes her own road, though the trunk would serve both for less. */
  private static final Game ROADS =
      ConnectionGame.builder()
          .directed(true)
          .edge("trunk", "fork", "hub", Cost.fixed(10))
          .edge("a-fork", "a", "fork", Cost.fixed(0))
          .edge("b-fork", "b", "fork", Cost.fixed(0))
          .edge("a-road", "a", "hub", Cost.fixed(4))
          .edge("b-road", "b", "hub", Cost.fixed(8))
          .player("ann", "a", "hub")
          .player("bob", "b", "hub")
          .build();

  private static final Map<String, List<String>> APART =
      Map.of("ann", List.of("a-road"), "bob", List.of("b-road"));

  @Test
  void explainsABillAndItsWayOut() {
    Explainer explainer = Explainer.of(Engine.create().solve(ROADS, Request.defaults()));
    assertEquals(
        new Line("trunk", false, 2, Amount.of(10), Amount.of(4), Amount.of(5), Amount.ZERO),
        explainer.bill("ann").lines().get(1));
    ItemisedBill instead = explainer.bill(explainer.bestWayOut("bob").orElseThrow());
    assertEquals(List.of(true), instead.lines().stream().map(Line::isNew).toList());
    assertEquals(Amount.of(8), instead.bears());
  }

  @Test
  void chargesAnotherProfile() {
    Equilibrium now = Engine.create().solve(ROADS, Request.defaults()).equilibrium();
    assertEquals(
        List.of(Amount.ZERO, Amount.of(2)),
        Charge.all(now, Profile.of(ROADS, APART)).stream().map(Charge::change).toList());
  }

  @Test
  void saysWhatDesignSaves() {
    Comparison comparison =
        Comparer.of(Engine.create())
            .withAlgorithms(List.of("dreyfus-wagner"))
            .compare(ROADS, Request.defaults());
    Comparison.Entry last = comparison.entries().get(2);
    assertEquals(Optional.of(Amount.of(2)), comparison.savingAgainst(last));
    assertEquals(Optional.of(Amount.parse("0.2")), comparison.gap(last));
  }

  @Test
  void blamesAPluginForABoundThatAnotherRefutes() {
    ApproximationAlgorithm boastful =
        new ApproximationAlgorithm() {
          @Override
          public String id() {
            return "boastful";
          }

          @Override
          public Optional<String> whyNot(Game game) {
            return Optional.empty();
          }

          @Override
          public Approximation solve(Game game, Request request) {
            return Approximation.of(Profile.of(game, APART), 1200);
          }
        };
    Engine engine = Engine.create(Plugins.discover().with(ApproximationAlgorithm.class, boastful));
    Comparison comparison =
        Comparer.of(engine)
            .withAlgorithms(List.of("boastful", "dreyfus-wagner"))
            .compare(ROADS, Request.defaults());
    Comparison.Entry refuted = comparison.entries().get(1);
    assertEquals(Ending.FAILED, refuted.ending());
    assertTrue(refuted.cause().orElseThrow().getMessage().contains("\"boastful\""));
    assertEquals(Optional.of(Amount.of(10)), comparison.lowerBound());
  }
}
