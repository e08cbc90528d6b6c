package io.stableshare.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.Profile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class GamesTest {
  private static <T> List<T> sample(Arbitrary<T> arbitrary) {
    Random random = new Random(1);
    RandomGenerator<T> generator = arbitrary.generator(100);
    return Stream.generate(() -> generator.next(random).value()).limit(300).toList();
  }

  private static <T> void assertSome(List<T> sample, String what, Predicate<T> test) {
    assertTrue(sample.stream().anyMatch(test), "none has " + what);
  }

  private static IntStream players(Game game) {
    return IntStream.range(0, game.players().size());
  }

  private static IntStream resources(Game game) {
    return IntStream.range(0, game.resources().size());
  }

  private static boolean hasGroup(ConnectionGame game) {
    return players(game).anyMatch(player -> game.origins(player).length > 1);
  }

  private static boolean isPlain(ConnectionGame game) {
    return game.hasFixedCosts() && !game.hasDelays() && !game.isDirected() && !hasGroup(game);
  }

  private static boolean hasOneDestination(ConnectionGame game) {
    return players(game).map(game::destination).distinct().count() == 1;
  }

  private static boolean hasOneSource(ConnectionGame game) {
    return hasOneDestination(game)
        || players(game).flatMap(p -> Arrays.stream(game.origins(p))).distinct().count() == 1;
  }

  @Example
  void networksHaveEveryAwkwardFeature() {
    List<ConnectionGame> games = sample(Games.general());
    assertSome(games, "arcs", ConnectionGame::isDirected);
    assertSome(games, "a group", GamesTest::hasGroup);
    assertSome(games, "delays", Game::hasDelays);
    assertSome(games, "costs by load", game -> !game.hasFixedCosts());
    assertSome(
        games, "a loop", game -> resources(game).anyMatch(e -> game.tail(e) == game.head(e)));
    assertSome(
        games,
        "parallel edges",
        game ->
            resources(game).map(e -> 100 * game.tail(e) + game.head(e)).distinct().count()
                < game.resources().size());
    assertSome(
        games,
        "an isolated vertex",
        game ->
            resources(game)
                    .flatMap(e -> IntStream.of(game.tail(e), game.head(e)))
                    .distinct()
                    .count()
                < game.vertices().size());
    assertSome(games, "a player at home", game -> game.origins(0)[0] == game.destination(0));
    assertSome(games, "a free edge", game -> game.costAlone(0, 0) == 0);
    assertSome(
        games,
        "a cost that no double holds",
        game ->
            resources(game)
                .mapToLong(e -> game.costAlone(e, 0))
                .anyMatch(cost -> (long) (double) cost != cost));
  }

  @Example
  void steinerGamesKeepToTheirClass() {
    assertTrue(
        sample(Games.steinerTree()).stream().allMatch(game -> isPlain(game) && hasOneSource(game)));
    assertTrue(sample(Games.steinerForest()).stream().allMatch(GamesTest::isPlain));
    List<ConnectionGame> games = sample(Games.singleSource());
    assertTrue(
        games.stream()
            .allMatch(game -> hasOneSource(game) && game.hasFixedCosts() && !game.hasDelays()));
    assertSome(
        games, "arcs from a common origin", game -> game.isDirected() && !hasOneDestination(game));
    assertSome(games, "an undirected group", game -> !game.isDirected() && hasGroup(game));
  }

  @Example
  void startsAreFeasibleAndOftenPoor() {
    List<Profile> starts = sample(Games.starts(Games.steinerTree()));
    starts.forEach(GameAssertions::assertFeasible);
    assertSome(
        starts, "twice the optimum", start -> start.cost() > 2 * BruteForce.optimum(start.game()));
    assertSome(
        starts,
        "a cycle",
        start -> start.usedResources().length >= ((ConnectionGame) start.game()).vertices().size());
  }

  @Example
  void matroidCostsAreMonotoneAndSubadditive() {
    List<MatroidGame> games = sample(Games.matroid());
    assertSome(games, "an oracle", game -> game.hasCostOracle(0));
    assertSome(games, "weights", game -> game.weight(0) > 1);
    assertSome(games, "rank three", game -> game.rank(0) == 3);
    for (MatroidGame game : games) {
      IntToLongFunction cost =
          users -> game.cost(0, BitSet.valueOf(new long[] {users}).stream().toArray());
      long[] costs = IntStream.range(0, 1 << game.players().size()).mapToLong(cost).toArray();
      for (int one = 0; one < costs.length; one++) {
        for (int other = 0; other < costs.length; other++) {
          assertTrue(
              costs[one] <= costs[one | other] && costs[one | other] <= costs[one] + costs[other]);
        }
      }
    }
  }

  @Example
  void metricDelaysAllowNoShortcut() {
    for (MatroidGame game : sample(Games.metricFacilityLocation())) {
      players(game)
          .forEach(
              client ->
                  players(game)
                      .forEach(
                          other ->
                              resources(game)
                                  .forEach(
                                      site ->
                                          resources(game)
                                              .forEach(
                                                  via ->
                                                      assertTrue(
                                                          game.delay(client, site)
                                                              <= game.delay(client, via)
                                                                  + game.delay(other, via)
                                                                  + game.delay(other, site))))));
    }
  }

  @Property(tries = 400, seed = "1")
  void everyTypeSatisfiesTheExchangeAxiom(
      @ForAll RandomMatroid type,
      @ForAll @Size(6) List<@IntRange(max = 839) Integer> codes,
      @ForAll @IntRange(max = 3) int limit) {
    Map<String, Integer> elements = new LinkedHashMap<>();
    codes.forEach(code -> elements.put("e" + elements.size(), code));
    Matroid matroid = type.on(elements, limit);
    Set<Integer> independent =
        IntStream.range(0, 64)
            .filter(
                set -> matroid.isIndependent(BitSet.valueOf(new long[] {set}).stream().toArray()))
            .boxed()
            .collect(Collectors.toSet());
    assertTrue(independent.contains(0));
    for (int set : independent) {
      assertTrue(IntStream.range(0, 6).allMatch(e -> independent.contains(set & ~(1 << e))));
      for (int larger : independent) {
        assertTrue(
            Integer.bitCount(larger) <= Integer.bitCount(set)
                || IntStream.range(0, 6)
                    .map(e -> larger & ~set & (1 << e))
                    .anyMatch(e -> e != 0 && independent.contains(set | e)));
      }
    }
  }

  @Example
  void eachPlayersPathsReduceToOneEdge() {
    List<ConnectionGame> games = sample(Games.seriesParallel());
    assertSome(games, "delays", Game::hasDelays);
    assertSome(games, "costs by load", game -> !game.hasFixedCosts());
    assertSome(games, "several sources", game -> isPlain(game) && !hasOneSource(game));
    assertTrue(games.stream().allMatch(GamesTest::isSeriesParallel));
    assertSome(
        sample(Games.steinerForest()),
        "a bridge between two paths",
        game -> !isSeriesParallel(game));
  }

  /** Undoes the series and parallel operations; a set of ends merges parallel edges by itself. */
  private static boolean isSeriesParallel(ConnectionGame game) {
    return players(game)
        .allMatch(
            player -> {
              Set<Set<Integer>> edges =
                  BruteForce.strategies(game, player).stream()
                      .flatMapToInt(Arrays::stream)
                      .mapToObj(e -> Set.of(game.tail(e), game.head(e)))
                      .collect(Collectors.toCollection(HashSet::new));
              int count = game.vertices().size();
              for (int step = 0; step < count * count; step++) {
                int vertex = step % count;
                List<Set<Integer>> touching =
                    edges.stream().filter(ends -> ends.contains(vertex)).toList();
                if (touching.size() == 2
                    && vertex != game.origins(player)[0]
                    && vertex != game.destination(player)) {
                  touching.forEach(edges::remove);
                  edges.add(
                      touching.stream()
                          .flatMap(Set::stream)
                          .filter(end -> end != vertex)
                          .collect(Collectors.toSet()));
                }
              }
              return edges.size() <= 1;
            });
  }
}
