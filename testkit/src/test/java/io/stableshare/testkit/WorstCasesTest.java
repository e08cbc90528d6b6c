package io.stableshare.testkit;

import static io.stableshare.testkit.ContractRun.assertCaught;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Guarantee;
import io.stableshare.api.spi.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorstCasesTest {
  private static final String PROPERTY = "meetsItsGuaranteeInTheWorstCases";

  private enum Kind {
    UNDIRECTED_TREE,
    DIRECTED,
    MATROID;

    boolean has(Game game) {
      if (!(game instanceof ConnectionGame network)) {
        return this == MATROID;
      }
      long roots =
          IntStream.range(0, game.players().size()).map(network::destination).distinct().count();
      return network.isDirected() ? this == DIRECTED : this == UNDIRECTED_TREE && roots == 1;
    }
  }

  private enum Method {
    ALONE,
    IN_TURN,
    NEAREST_FIRST,
    BY_DENSITY
  }

  private record Heuristic(Method method, Kind serves, String ratio)
      implements ApproximationAlgorithm {
    @Override
    public String id() {
      return "heuristic";
    }

    @Override
    public Optional<String> whyNot(Game game) {
      return serves.has(game) ? Optional.empty() : Optional.of("it is of another kind");
    }

    @Override
    public Optional<Guarantee> guarantee(Game game) {
      return Optional.of(Guarantee.of(ratio, ""));
    }

    @Override
    public Approximation solve(Game game, Request request) {
      int[][] chosen = new int[game.players().size()][];
      List<Offer> offers = new ArrayList<>();
      for (int player = 0; player < chosen.length; player++) {
        for (int[] strategy : BruteForce.strategies(game, player)) {
          offers.add(new Offer(player, Arrays.stream(strategy).boxed().toList()));
        }
      }
      Set<Integer> bought = new HashSet<>();
      while (!offers.isEmpty()) {
        Offer next =
            Collections.min(
                offers,
                Comparator.comparingInt(
                        (Offer offer) -> method == Method.IN_TURN ? offer.player() : 0)
                    .thenComparingDouble(offer -> price(game, offer, bought, offers)));
        chosen[next.player()] = next.resources().stream().mapToInt(Integer::intValue).toArray();
        bought.addAll(method == Method.ALONE ? List.of() : next.resources());
        offers.removeIf(offer -> offer.player() == next.player());
      }
      return Approximation.of(Profile.of(game, chosen));
    }

    private double price(Game game, Offer offer, Set<Integer> bought, List<Offer> open) {
      double price = 0;
      for (int resource : offer.resources()) {
        double sharers =
            method == Method.BY_DENSITY
                ? (double)
                    open.stream().filter(other -> other.resources().contains(resource)).count()
                : 1;
        price += (double) game.delay(offer.player(), resource);
        price +=
            bought.contains(resource)
                ? 0
                : (double) game.costAlone(resource, offer.player()) / sharers;
      }
      return price;
    }
  }

  private record Offer(int player, List<Integer> resources) {}

  @Test
  void eachProfileIsOptimal() {
    for (int players : new int[] {3, 4}) {
      for (Profile optimum : WorstCases.optima(players)) {
        assertEquals(BruteForce.optimum(optimum.game()), optimum.cost(), optimum.toString());
      }
    }
    Games.worstCases().forEach(GameAssertions::assertFeasible);
  }

  @Test
  void choosingAloneHasNoRatioBelowTheNumberOfPlayers() {
    for (Kind kind : List.of(Kind.UNDIRECTED_TREE, Kind.DIRECTED, Kind.MATROID)) {
      assertCaught(new Heuristic(Method.ALONE, kind, "4"), PROPERTY, "ratio 4 is not met");
      assertCaught(new Heuristic(Method.ALONE, kind, "7.8"), PROPERTY, "ratio 7.8 is not met");
    }
  }

  @Test
  void joiningInTurnLosesALogarithm() {
    assertCaught(
        new Heuristic(Method.IN_TURN, Kind.UNDIRECTED_TREE, "2.4"), PROPERTY, "is not met");
  }

  @Test
  void aSpanningTreeHasRatioTwoAndNoBetter() {
    assertCaught(
        new Heuristic(Method.NEAREST_FIRST, Kind.UNDIRECTED_TREE, "1.75"), PROPERTY, "is not met");
    assertEquals(
        Optional.empty(),
        ContractRun.failure(
            new Heuristic(Method.NEAREST_FIRST, Kind.UNDIRECTED_TREE, "2"), PROPERTY));
  }

  @Test
  void theGreedyCoverLosesTheHarmonicNumber() {
    for (Kind kind : List.of(Kind.DIRECTED, Kind.MATROID)) {
      assertCaught(new Heuristic(Method.BY_DENSITY, kind, "2.7"), PROPERTY, "is not met");
    }
  }
}
