package io.stableshare.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.coalition.Burdens;
import io.stableshare.api.coalition.CoalitionAudit;
import io.stableshare.api.spi.BillingRule;
import io.stableshare.api.spi.Outcome;
import io.stableshare.api.spi.Request;
import io.stableshare.engine.Engine;
import io.stableshare.engine.Solution;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Core bills through the engine, on networks too large for the exact method. */
class CoreBillsTest {
  private static final Engine ENGINE = Engine.create();

  private static Game streets(long seed, long order) {
    int side = 8;
    Random random = new Random(seed);
    List<Consumer<ConnectionGame.Builder>> edges = new ArrayList<>();
    List<Consumer<ConnectionGame.Builder>> players = new ArrayList<>();
    for (int at = 0; at < side * side; at++) {
      String here = "v" + at;
      for (int next : new int[] {at + 1, at + side, at + side + 1}) {
        Cost cost = Cost.fixed(random.nextInt(5000, 9000));
        edges.add(game -> game.edge(here + "-" + next, here, "v" + next, cost));
      }
      if (random.nextInt(3) == 0) {
        players.add(game -> game.player(here, "v0", here));
      }
    }
    Collections.shuffle(edges, new Random(order));
    Collections.shuffle(players, new Random(order));
    ConnectionGame.Builder builder = ConnectionGame.builder();
    Stream.concat(edges.stream(), players.stream()).forEach(row -> row.accept(builder));
    return builder.build();
  }

  private static double saving(CoalitionAudit audit) {
    return audit.worst().map(found -> value(found.saving())).orElse(0.0);
  }

  private static double value(Amount amount) {
    return amount.round(2, RoundingMode.HALF_EVEN).doubleValue();
  }

  @Test
  void roundsLowerTheSavingWhateverTheOrderOfRows() {
    BillingRule withoutRounds =
        ENGINE.plugins().all(BillingRule.class).stream()
            .filter(rule -> rule.id().equals("tree-credits"))
            .findFirst()
            .orElseThrow();
    double before = 0;
    double after = 0;
    for (int seed = 1; seed <= 12; seed++) {
      Solution core = ENGINE.withBilling(Engine.CORE).solve(streets(seed, 1), Request.defaults());
      Outcome byCredits = withoutRounds.bill(core.equilibrium(), Request.defaults());
      before +=
          saving(
              ENGINE.audit(
                  Burdens.of(byCredits.profile(), byCredits.shares()), Request.defaults()));
      after += saving(core.coalitions().orElseThrow());

      Game shuffled = streets(seed, 2);
      Solution again =
          ENGINE
              .withBilling(Engine.CORE)
              .stabilize(core.profile().movedTo(shuffled), Request.defaults());
      for (String player : shuffled.players()) {
        double bill = value(core.shares().paidBy(core.profile().game().player(player)));
        assertEquals(
            bill,
            value(again.shares().paidBy(shuffled.player(player))),
            0.02 + bill / 100,
            seed + ", " + player);
      }
    }
    assertTrue(after < before / 2, after + " against " + before);
  }

  @Test
  void aGameThatNoRuleServesIsRefusedWithTheReason() {
    ConnectionGame game =
        ((ConnectionGame) streets(1, 1)).toBuilder().player("stranger", "v9", "v30").build();
    String message =
        assertThrows(
                InvalidInputException.class,
                () -> ENGINE.withBilling(Engine.CORE).solve(game, Request.defaults()))
            .getMessage();
    assertTrue(message.contains("does not share a source"), message);
  }
}
