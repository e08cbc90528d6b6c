package io.stableshare.testkit;

import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * How the small numbers of a sketch become a game's costs, delays and weights.
 *
 * @param scale what a number is worth
 * @param delays whether the delays count
 * @param byLoad whether costs may depend on who uses a resource
 * @param weights whether the weights count
 */
record RandomCosts(Scale scale, boolean delays, boolean byLoad, boolean weights) {
  static final int MOST_PLAYERS = 4;

  /** Each scale is monotone and subadditive, so it keeps tables concave and distances metric. */
  enum Scale {
    WHOLE,
    TIED,
    /** So few units that an equal split rarely comes out even. */
    CENTS,
    /** Past 2^53 units, with low digits that a {@code double} loses. */
    HUGE;

    BigDecimal of(int number) {
      return switch (this) {
        case WHOLE -> BigDecimal.valueOf(number);
        case TIED -> BigDecimal.valueOf((number + 9) / 10);
        case CENTS -> BigDecimal.valueOf(number, 2);
        case HUGE -> BigDecimal.valueOf(number * 100_000_000_000_000L + number % 3, 2);
      };
    }
  }

  /** A resource's cost at load 1, its later steps, and its common delay. */
  record Price(int first, List<Integer> steps, int delay) {}

  /** A player's weight and her own delays by resource; a negative one leaves the common delay. */
  record Habits(int weight, List<Integer> delays) {}

  static RandomCosts any(Dice dice) {
    Scale scale =
        dice.oneOf(List.of(Scale.WHOLE, Scale.WHOLE, Scale.TIED, Scale.CENTS, Scale.HUGE));
    return new RandomCosts(scale, dice.oneIn(2), dice.oneIn(2), dice.oneIn(3));
  }

  static RandomCosts fixedCosts(Dice dice, boolean delays) {
    RandomCosts any = any(dice);
    return new RandomCosts(any.scale, delays, false, any.weights);
  }

  static Price price(Dice dice) {
    // A few free resources, and a few so dear that their users must move.
    int roll = dice.between(-2, 36);
    int first = roll > 30 ? 10 * (roll - 26) : Math.max(0, roll);
    return new Price(
        first, dice.list(0, 2, d -> d.between(0, 15)), Math.max(0, dice.between(-12, 12)));
  }

  static Habits habits(Dice dice) {
    return new Habits(dice.between(1, 3), dice.list(0, 10, d -> d.between(-12, 12)));
  }

  Cost cost(Price price) {
    int step = price.first;
    List<BigDecimal> table = new ArrayList<>(List.of(scale.of(step)));
    for (int next : byLoad ? price.steps : List.<Integer>of()) {
      step = Math.min(step, next);
      table.add(table.get(table.size() - 1).add(scale.of(step)));
    }
    return Cost.byLoad(table);
  }

  /** Sets the delays and weights of resources and players that the builder already has. */
  void apply(Game.Builder<?> game, List<Price> resources, List<Habits> players) {
    for (int resource = 0; delays && resource < resources.size(); resource++) {
      game.delay(resource(resource), scale.of(resources.get(resource).delay));
    }
    for (int player = 0; player < players.size(); player++) {
      Habits habits = players.get(player);
      game.weight(player(player), weights ? habits.weight : 1);
      int given = delays ? Math.min(resources.size(), habits.delays.size()) : 0;
      for (int resource = 0; resource < given; resource++) {
        if (habits.delays.get(resource) >= 0) {
          game.delay(player(player), resource(resource), scale.of(habits.delays.get(resource)));
        }
      }
    }
  }

  static String resource(int position) {
    return "r" + position;
  }

  static String player(int position) {
    return "p" + position;
  }
}
