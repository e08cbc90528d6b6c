package io.stableshare.singlesource;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.Verifier;
import io.stableshare.api.spi.BillingRule;
import io.stableshare.api.spi.Outcome;
import io.stableshare.api.spi.Request;
import io.stableshare.graph.SingleSource;
import io.stableshare.graph.SteinerTree;
import io.stableshare.testkit.BillingRuleContract;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;

class CreditSharesTest implements BillingRuleContract {
  @Override
  public BillingRule rule() {
    return new CreditShares();
  }

  /** A street grid with ties everywhere, its rows in a random order. */
  private static Game town(long seed) {
    int side = 14;
    Random costs = new Random(1);
    List<Consumer<ConnectionGame.Builder>> edges = new ArrayList<>();
    List<Consumer<ConnectionGame.Builder>> players = new ArrayList<>();
    for (int at = 0; at < side * side; at++) {
      String here = "v" + at;
      for (int next : new int[] {at + 1, at + side}) {
        Cost cost = Cost.fixed(100L * (1 + costs.nextInt(4)));
        edges.add(game -> game.edge(here + "-" + next, here, "v" + next, cost));
      }
      for (int twin = costs.nextInt(6); twin < 2; twin++) {
        String id = here + "/" + twin;
        players.add(game -> game.player(id, "v0", here));
      }
    }
    Collections.shuffle(edges, new Random(seed));
    Collections.shuffle(players, new Random(seed));
    ConnectionGame.Builder builder = ConnectionGame.builder();
    Stream.concat(edges.stream(), players.stream()).forEach(row -> row.accept(builder));
    return builder.build();
  }

  private static Equilibrium stable(Game game) {
    Profile tree =
        SteinerTree.within(SingleSource.of(game), IntStream.range(0, game.resources().size()))
            .profile();
    return new SingleSourceReduction().stabilize(tree, Request.defaults());
  }

  private static Equilibrium billed(BillingRule rule, Equilibrium stable) {
    Outcome outcome = rule.bill(stable, Request.defaults());
    return Verifier.of(stable.game()).certify(outcome.profile(), outcome.shares());
  }

  private static double total(Equilibrium bills, String player) {
    return bills
        .shares()
        .paidBy(bills.game().player(player))
        .round(2, RoundingMode.UNNECESSARY)
        .doubleValue();
  }

  @Example
  void theOrderOfRowsMovesNoBillInATown() {
    Equilibrium first = billed(rule(), stable(town(1)));
    Profile same = first.profile().movedTo(town(2));
    Equilibrium second =
        billed(rule(), new SingleSourceReduction().stabilize(same, Request.defaults()));
    assertEquals(first.cost(), second.cost());
    for (String player : first.game().players()) {
      assertEquals(
          total(first, player), total(second, player), 0.02 + total(first, player) / 100, player);
    }
  }

  @Example
  void payingInTurnTakesFewerShares() {
    Equilibrium inProportion = billed(rule(), stable(town(1)));
    Equilibrium inTurn = billed(new CreditShares(0), inProportion);
    assertTrue(3 * shareCount(inTurn) < shareCount(inProportion));
    double moved =
        inTurn.game().players().stream()
            .mapToDouble(player -> Math.abs(total(inTurn, player) - total(inProportion, player)))
            .sum();
    assertTrue(
        moved < (double) inTurn.profile().cost() / 100 / 100, () -> moved + " of " + inTurn.cost());
  }

  private static int shareCount(Equilibrium bills) {
    return Arrays.stream(bills.profile().usedResources())
        .map(edge -> bills.shares().payers(edge).length)
        .sum();
  }
}
