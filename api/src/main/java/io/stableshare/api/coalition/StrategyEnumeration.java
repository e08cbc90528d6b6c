package io.stableshare.api.coalition;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.StrategySpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Tries every set of players with every choice of strategies, as costs that depend on their users
 * require.
 */
final class StrategyEnumeration extends Enumeration {
  private static final int MOST_CHOICES = 1_000_000;

  /** Some resources, and an amount that comes with choosing them. */
  private record Option(int resources, long cost) {}

  /** Each player's strategies with their delays, and opting out with its price. */
  private final List<List<Option>> options = new ArrayList<>();

  private final List<Map<Integer, Long>> knownCosts = new ArrayList<>();

  /** The cheapest choice of each set of players, with all its costs. */
  private final Map<Integer, Option> cheapest = new TreeMap<>();

  StrategyEnumeration(Game game) {
    super(game);
    StrategySpace space = StrategySpace.of(game);
    long choices = 1;
    for (int player = 0; player < game.players().size(); player++) {
      options.add(optionsOf(player, space));
      choices *= options.get(player).size() + 1;
      if (choices > MOST_CHOICES) {
        throw new IllegalArgumentException(
            "cannot try more than " + MOST_CHOICES + " choices of strategies. Use a smaller game.");
      }
    }
    game.resources().forEach(unused -> knownCosts.add(new HashMap<>()));
    extend(0, new int[game.resources().size()], 0);
  }

  private List<Option> optionsOf(int player, StrategySpace space) {
    List<Option> own = new ArrayList<>();
    for (int set = 0; set < 1 << game.resources().size(); set++) {
      int[] strategy = elements(set);
      if (space.whyInfeasible(player, strategy).isEmpty()) {
        own.add(
            new Option(
                set,
                Arrays.stream(strategy).mapToLong(resource -> game.delay(player, resource)).sum()));
      }
    }
    game.optOut(player).ifPresent(price -> own.add(new Option(0, price)));
    return own;
  }

  private void extend(int members, int[] users, long unshared) {
    int bought = 0;
    long cost = unshared;
    for (int resource = 0; resource < users.length; resource++) {
      bought |= Integer.signum(users[resource]) << resource;
      cost += cost(resource, users[resource]);
    }
    cheapest.merge(
        members, new Option(bought, cost), (old, fresh) -> fresh.cost() < old.cost() ? fresh : old);
    for (int player = Integer.SIZE - Integer.numberOfLeadingZeros(members);
        player < options.size();
        player++) {
      for (Option option : options.get(player)) {
        int[] joined = users.clone();
        for (int resource = 0; resource < users.length; resource++) {
          joined[resource] |= (option.resources() >> resource & 1) << player;
        }
        extend(members | 1 << player, joined, unshared + option.cost());
      }
    }
  }

  private long cost(int resource, int users) {
    return knownCosts
        .get(resource)
        .computeIfAbsent(users, set -> game.cost(resource, elements(set)));
  }

  @Override
  Departure best(List<Amount> bears) {
    Departure best = Departure.NOBODY;
    for (Map.Entry<Integer, Option> choice : cheapest.entrySet()) {
      int[] members = elements(choice.getKey());
      long cost = choice.getValue().cost();
      Amount saving =
          Arrays.stream(members)
              .mapToObj(bears::get)
              .reduce(Amount.ZERO, Amount::plus)
              .minus(game.amount(cost));
      if (saving.compareTo(best.saving()) > 0) {
        best = new Departure(members, elements(choice.getValue().resources()), cost, saving);
      }
    }
    return best;
  }
}
