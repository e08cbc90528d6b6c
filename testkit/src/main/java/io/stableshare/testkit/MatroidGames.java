package io.stableshare.testkit;

import io.stableshare.api.Cost;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.testkit.RandomCosts.Habits;
import io.stableshare.testkit.RandomCosts.Price;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The generators of matroid games. */
final class MatroidGames {
  private static final int MOST_RESOURCES = 6;
  private static final List<Integer> LIMITS = List.of(1, 1, 1, 1, 2, 2, 2, 2, 3, 0);

  private MatroidGames() {}

  private record Element(int resource, int code) {}

  private record Chooser(RandomMatroid type, List<Element> elements, int limit, Habits habits) {
    Matroid matroid(int resourceCount) {
      Map<String, Integer> codes = new LinkedHashMap<>();
      elements.forEach(e -> codes.put(RandomCosts.resource(e.resource % resourceCount), e.code));
      return type.on(codes, limit);
    }
  }

  private record Place(int x, int y) {
    int distanceTo(Place other) {
      return Math.abs(x - other.x) + Math.abs(y - other.y);
    }
  }

  private record Site(Place place, Price price) {}

  static MatroidGame any(Dice dice) {
    Function<Dice, Chooser> chooser =
        d ->
            new Chooser(
                d.oneOf(List.of(RandomMatroid.values())),
                elements(d),
                d.oneOf(LIMITS),
                RandomCosts.habits(d));
    return game(dice, chooser, RandomCosts.any(dice));
  }

  static MatroidGame facilityLocation(Dice dice) {
    Function<Dice, Chooser> client =
        d -> new Chooser(RandomMatroid.UNIFORM, elements(d), 1, RandomCosts.habits(d));
    return game(dice, client, RandomCosts.fixedCosts(dice, /* delays= */ true));
  }

  private static List<Element> elements(Dice dice) {
    return dice.list(1, 9, d -> new Element(d.index(), d.index()));
  }

  private static MatroidGame game(Dice dice, Function<Dice, Chooser> chooser, RandomCosts tariff) {
    boolean oracles = dice.oneIn(2);
    List<Chooser> players = dice.list(1, RandomCosts.MOST_PLAYERS, chooser);
    List<Price> prices = dice.list(1, MOST_RESOURCES, RandomCosts::price);
    MatroidGame.Builder game = MatroidGame.builder();
    for (int resource = 0; resource < prices.size(); resource++) {
      Price price = prices.get(resource);
      boolean oracle = oracles && tariff.byLoad() && !price.steps().isEmpty();
      game.resource(
          RandomCosts.resource(resource),
          oracle ? byTrips(price, tariff.scale()) : tariff.cost(price));
    }
    for (int player = 0; player < players.size(); player++) {
      game.player(RandomCosts.player(player), players.get(player).matroid(prices.size()));
    }
    tariff.apply(game, prices, players.stream().map(Chooser::habits).toList());
    return game.build();
  }

  /**
   * One charge for every two users, and the largest of their surcharges. This is subadditive, but
   * neither concave nor a function of the load.
   */
  private static Cost byTrips(Price price, RandomCosts.Scale scale) {
    return Cost.subadditive(
        2,
        users -> {
          int surcharge =
              IntStream.range(0, RandomCosts.MOST_PLAYERS)
                  .filter(player -> users.contains(RandomCosts.player(player)))
                  .map(player -> Dice.pick(price.steps(), player))
                  .max()
                  .orElse(0);
          return scale.of((users.size() + 1) / 2 * price.first() + surcharge);
        });
  }

  static MatroidGame metricFacilityLocation(Dice dice) {
    Function<Dice, Place> place = d -> new Place(d.between(0, 15), d.between(0, 15));
    RandomCosts tariff = RandomCosts.fixedCosts(dice, /* delays= */ true);
    List<Place> clients = dice.list(1, 5, place);
    List<Site> sites = dice.list(1, 4, d -> new Site(place.apply(d), RandomCosts.price(d)));
    MatroidGame.Builder game = MatroidGame.builder();
    List<String> ids = IntStream.range(0, sites.size()).mapToObj(RandomCosts::resource).toList();
    for (int site = 0; site < sites.size(); site++) {
      game.resource(ids.get(site), tariff.cost(sites.get(site).price));
    }
    Matroid anyOne = Matroid.of(ids, set -> set.size() <= 1);
    for (int client = 0; client < clients.size(); client++) {
      game.player(RandomCosts.player(client), anyOne);
      for (int site = 0; site < sites.size(); site++) {
        int distance = clients.get(client).distanceTo(sites.get(site).place);
        game.delay(RandomCosts.player(client), ids.get(site), tariff.scale().of(distance));
      }
    }
    return game.build();
  }
}
