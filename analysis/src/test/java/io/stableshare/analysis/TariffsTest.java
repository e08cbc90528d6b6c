package io.stableshare.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.coalition.Coalition;
import io.stableshare.api.spi.Request;
import io.stableshare.engine.Engine;
import io.stableshare.engine.Solution;
import io.stableshare.testkit.Games;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TariffsTest {
  private static final Engine ENGINE = Engine.create();

  private static Solution street() {
    Game game =
        ConnectionGame.builder()
            .edge("road", "hub", "mill", Cost.fixed(10))
            .edge("lane", "mill", "farm", Cost.fixed(20))
            .edge("pass", "farm", "hut", Cost.fixed(99))
            .player("miller", "mill", "hub")
            .player("farmer", "farm", "hub")
            .player("hermit", "hut", "hub")
            .optOut("hermit", BigDecimal.valueOf(7))
            .build();
    return ENGINE.withCoalitions().solve(game, Request.defaults());
  }

  @ParameterizedTest
  @CsvSource({
    "FLAT_FEE, 15, 15, 5",
    "BY_DISTANCE, 7.5, 22.5, 0",
    "EQUAL_SPLIT, 5, 25, 0",
    "FAIR, 5, 25, 0"
  })
  void eachTariffSplitsWhatIsBuilt(Tariff.Kind kind, String miller, String farmer, String saving) {
    Tariff tariff = find(kind, Tariffs.of(ENGINE, street()).compare(Request.defaults()));
    assertEquals(
        Stream.of(miller, farmer, "7").map(Amount::parse).toList(),
        IntStream.range(0, 3).mapToObj(tariff.burdens()::amount).toList());
    assertEquals(
        Amount.parse(saving),
        tariff.audit().orElseThrow().worst().map(Coalition::saving).orElse(Amount.ZERO));
  }

  @Test
  void theResultsOwnAuditIsReused() {
    Solution solution = street();
    assertSame(
        solution.coalitions().orElseThrow(),
        find(Tariff.Kind.FAIR, Tariffs.of(ENGINE, solution).compare(Request.defaults()))
            .audit()
            .orElseThrow());
  }

  @Test
  void aloneAPlayerPaysForHerWholePath() {
    Explainer explainer = Explainer.of(street());
    assertEquals(Optional.of(Amount.of(30)), explainer.alone("farmer"));
    assertEquals(Optional.of(Amount.of(129)), explainer.alone("hermit"));
  }

  @Test
  void nothingReachesAnIsland() {
    Game game =
        ConnectionGame.builder()
            .edge("road", "hub", "mill", Cost.fixed(10))
            .vertex("island")
            .player("miller", "mill", "hub")
            .player("keeper", "island", "hub")
            .optOut("keeper", BigDecimal.ONE)
            .build();
    assertEquals(
        Optional.empty(), Explainer.of(ENGINE.solve(game, Request.defaults())).alone("keeper"));
  }

  @Provide
  Arbitrary<Game> games() {
    return Arbitraries.<Game>oneOf(Games.singleSource(), Games.general(), Games.matroid());
  }

  @Property(seed = "1", tries = 60)
  void tariffsAddUpAndTheEqualSplitIsExactUpToAUnit(@ForAll("games") Game game) {
    Solution solution = ENGINE.solve(game, Request.defaults());
    List<Tariff> tariffs = Tariffs.of(ENGINE, solution).burdens(Request.defaults());
    tariffs.forEach(
        tariff -> assertEquals(solution.equilibrium().cost(), tariff.burdens().total()));
    Tariff equal = find(Tariff.Kind.EQUAL_SPLIT, tariffs);
    Explainer explainer = Explainer.of(solution);
    for (String player : game.players()) {
      Amount exact = explainer.bill(player).total(ItemisedBill.Line::equalSplit);
      Amount error = equal.bill(solution.profile(), game.player(player)).minus(exact);
      assertTrue(error.times(Amount.of(error.signum())).compareTo(game.amount(1)) <= 0, player);
    }
  }

  private static Tariff find(Tariff.Kind kind, List<Tariff> tariffs) {
    return tariffs.stream().filter(tariff -> tariff.kind() == kind).findFirst().orElseThrow();
  }
}
