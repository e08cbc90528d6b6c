package io.stableshare.approx.steiner.components;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.Profile;
import io.stableshare.api.Verifier;
import io.stableshare.api.lp.LinearProgram;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Request;
import io.stableshare.lp.ojalgo.OjAlgoBackend;
import io.stableshare.lp.ortools.OrToolsBackend;
import io.stableshare.testkit.AlgorithmContract;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IterativeRoundingTest implements AlgorithmContract {
  private static final LpBackend BACKEND = new OrToolsBackend();

  /** Every three of four terminals have a star. The LP takes one and a half of those. */
  private static final Game FOUR_STARS =
      Trees.of("aw10 bw10 cw10 ax10 bx10 dx10 ay10 cy10 dy10 bz10 cz10 dz10", "abcd");

  @Override
  public ApproximationAlgorithm algorithm() {
    return new IterativeRounding();
  }

  @Override
  public Request request() {
    return Request.defaults().withLpBackend(BACKEND);
  }

  @Test
  void drawsAStarAndThenSolvesAgain() {
    Set<Component> firsts = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      List<Component> chosen =
          new IterativeRounding(3)
              .choose(Trees.components(FOUR_STARS, 3), request().withSeed(seed));
      assertEquals(List.of(30L, 20L), chosen.stream().map(Component::cost).toList());
      firsts.add(chosen.get(0));
    }
    assertTrue(firsts.size() > 1);
  }

  @Test
  void drawsInProportionToTheValues() {
    SplittableRandom random = new SplittableRandom(1);
    double[] counts = new double[4];
    for (int draw = 0; draw < 8000; draw++) {
      counts[IterativeRounding.draw(new double[] {0.25, 0, 1, 0.75}, random)[0]]++;
    }
    assertArrayEquals(new double[] {1000, 0, 4000, 3000}, counts, 150);
  }

  @Property(tries = 40, seed = "7")
  void theLazyProgramIsAsStrongAsTheOneWithAllRows(@ForAll long seed) {
    List<Component> columns =
        List.copyOf(
            new ContractedProblem(Trees.components(Trees.random(seed, 8, 7), 3))
                .usefulComponents()
                .keySet());
    int[] all = IntStream.range(0, columns.size()).toArray();
    try (LinearProgram full = BACKEND.newProgram()) {
      columns.forEach(column -> full.addVariable(0, 1, (double) column.cost()));
      for (int subset = 1; subset <= 255; subset++) {
        long set = subset;
        double[] joins = columns.stream().mapToDouble(column -> column.joinsWithin(set)).toArray();
        full.addRow(set == 255 ? 7 : 0, Long.bitCount(set) - 1, all, joins);
      }
      for (LpBackend backend : List.of(BACKEND, new OjAlgoBackend())) {
        double[] values = ComponentLp.solve(columns, backend, request()).orElseThrow();
        double cost = Arrays.stream(all).mapToDouble(k -> values[k] * columns.get(k).cost()).sum();
        assertEquals(full.minimize(request()).objective(), cost, 1e-4);
      }
    }
  }

  @Property(tries = 20, seed = "8")
  void isOptimalWhenAComponentMayHoldAllTerminals(@ForAll long seed) {
    ConnectionGame game = Trees.random(seed, 4, 8);
    assertEquals(Trees.optimum(game), algorithm().solve(game, request()).profile().cost());
  }

  @Test
  void staysFeasibleWheneverItIsStopped() {
    Game game = Trees.random(3, 8, 7);
    for (int polls = 0; polls < 60; polls++) {
      int[] left = {polls};
      Request request = request().withCancellation(() -> left[0]-- <= 0);
      Profile profile = new IterativeRounding(3).solve(game, request).profile();
      assertEquals(List.of(), Verifier.of(game).infeasibilities(profile));
    }
  }

  @Test
  void statesTheRatioOfTheComponentSizeInUse() {
    assertEquals(
        "ratio 1.387 in expectation (components of any size)",
        algorithm().guarantee(FOUR_STARS).orElseThrow().toString());
    assertEquals(
        "ratio 2.311 in expectation (components of up to 3 terminals, Borchers-Du factor 5/3)",
        algorithm().guarantee(Trees.random(1, 31, 10)).orElseThrow().toString());
    assertEquals(Optional.empty(), algorithm().guarantee(Trees.random(1, 32, 10)));
  }

  @Test
  void needsABackEnd() {
    assertThrows(
        InvalidInputException.class, () -> algorithm().solve(FOUR_STARS, Request.defaults()));
  }
}
