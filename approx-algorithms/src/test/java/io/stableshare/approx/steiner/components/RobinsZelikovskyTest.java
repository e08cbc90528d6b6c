package io.stableshare.approx.steiner.components;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.Verifier;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.testkit.AlgorithmContract;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RobinsZelikovskyTest implements AlgorithmContract {
  @Override
  public ApproximationAlgorithm algorithm() {
    return new RobinsZelikovsky();
  }

  @Test
  void prefersGainPerLossAndContractsOnlyTheLoss() {
    // The star at y gains 1 for a loss of 1, and that at x gains 5 for 10. Contracting the whole of
    // either would leave the other without gain.
    Game game = Trees.of("ax10 bx10 cx10 ay1 by14 dy14", "abcd");
    RobinsZelikovsky triples = new RobinsZelikovsky(3);
    assertEquals(
        List.of(new Component(0b1011, 29), new Component(0b0111, 30)),
        triples.choose(Trees.components(game, 3), request()));
    assertEquals(45, triples.solve(game, request()).profile().cost());
  }

  @Test
  void findsAStarThatNoShortestPathUses() {
    Game game = Trees.of("ax10 bx10 cx10 dx10 ab19 bc19 cd19", "abcd");
    assertEquals(40, algorithm().solve(game, request()).profile().cost());
  }

  @Property(tries = 40, seed = "7")
  void meetsItsRatioAndNeverLosesToTheSpanningTree(@ForAll long seed) {
    ConnectionGame game = Trees.random(seed, 14, 8);
    RobinsZelikovsky algorithm = new RobinsZelikovsky(4);
    long cost = algorithm.solve(game, request()).profile().cost();
    double ratio = algorithm.guarantee(game).orElseThrow().ratio().doubleValue();
    assertTrue(cost <= ratio * Trees.optimum(game));
    assertTrue(
        cost
            <= Trees.components(game, 2).spanningPairs().stream().mapToLong(Component::cost).sum());
  }

  @Test
  void statesTheRatioOfTheComponentSizeInUse() {
    assertEquals("ratio 1.55 (components of any size)", stated(8));
    assertEquals(
        "ratio 1.884 (components of up to 4 terminals, Borchers-Du factor 12/8)", stated(40));
    assertEquals(
        "ratio 1.948 (components of up to 3 terminals, Borchers-Du factor 5/3)", stated(64));
  }

  private String stated(int terminals) {
    return algorithm().guarantee(Trees.random(1, terminals, 10)).orElseThrow().toString();
  }

  @Test
  void servesUpTo64Terminals() {
    Game largest = Trees.random(1, 64, 20);
    Profile profile = algorithm().solve(largest, request()).profile();
    assertEquals(List.of(), Verifier.of(largest).infeasibilities(profile));
    assertEquals(
        Optional.of(
            "it has 65 terminals, and in a network of this size components are practical up to 64"),
        algorithm().whyNot(Trees.random(1, 65, 20)));
  }
}
