package io.stableshare.approx.exact;

import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.StrategySpace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;

/**
 * The Lagrangian relaxation, in exact arithmetic. Split the charge of each undecided offer among
 * the players in any way, and let each choose alone, paying her part of whatever she uses. Together
 * they pay no more than any profile costs. So a split needs no trust, wherever it comes from.
 */
final class LagrangianRelaxation {
  private static final long FINEST_SCALE = 1 << 20;

  final Game game;
  final List<Offer> offers;
  private final StrategySpace space;

  /** Parts of a charge count in units divided by this, so that rounding them loses little. */
  private final long scale;

  /** Every profile's cost is a multiple of this. */
  private final long grain;

  private final long ceiling;

  /** Which fraction of an offer's charge a player is to pay. */
  @FunctionalInterface
  interface Split {
    double fraction(int offer, int player);
  }

  /** The players' choices, the bound that they prove, and what each offer they use lacks. */
  record Response(List<int[]> strategies, long bound, Map<Integer, Long> unpaid) {}

  /** Prepares to look for profiles that cost less than a positive ceiling. */
  LagrangianRelaxation(Game game, long ceiling) {
    this.game = game;
    this.ceiling = ceiling;
    offers = Offer.allIn(game);
    space = StrategySpace.of(game);
    long dearest = offers.stream().mapToLong(Offer::charge).reduce(ceiling, Math::max);
    scale = Math.max(1, Math.min(FINEST_SCALE, (1L << 59) / dearest / game.resources().size()));
    grain =
        offers.stream()
            .flatMapToLong(
                offer ->
                    LongStream.concat(
                        LongStream.of(offer.charge()),
                        offer.admitted().stream().mapToLong(player -> offer.usage(game, player))))
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.valueOf(ceiling), BigInteger::gcd)
            .longValueExact();
  }

  /** Returns the players' response to a split, or nothing if it proves the ceiling unbeatable. */
  Optional<Response> respond(Subproblem node, Split split) {
    long[][] parts = new long[offers.size()][];
    node.undecided().stream().forEach(offer -> parts[offer] = parts(offer, split));
    long limit = ceiling * scale;
    long total =
        Math.min(ceiling, node.taken().stream().mapToLong(k -> offers.get(k).charge()).sum())
            * scale;
    List<int[]> strategies = new ArrayList<>();
    Map<Integer, Long> unpaid = new TreeMap<>();
    long[] prices = new long[game.resources().size()];
    int[] chosen = new int[prices.length];
    for (int player = 0; player < game.players().size(); player++) {
      Arrays.fill(prices, limit);
      for (int k = 0; k < offers.size(); k++) {
        Offer offer = offers.get(k);
        if (node.allows(k) && offer.admitted().get(player)) {
          long part = node.taken().get(k) ? 0 : parts[k][player];
          long price = Math.min(ceiling, offer.usage(game, player)) * scale + part;
          if (price < prices[offer.resource()]) {
            prices[offer.resource()] = price;
            chosen[offer.resource()] = k;
          }
        }
      }
      Optional<int[]> strategy =
          total < limit
              ? space.cheapestBelow(player, r -> prices[r], limit - total)
              : Optional.empty();
      if (strategy.isEmpty()) {
        return Optional.empty();
      }
      strategies.add(strategy.get());
      for (int resource : strategy.get()) {
        total += prices[resource];
        int k = chosen[resource];
        if (node.undecided().get(k)) {
          unpaid.put(k, unpaid.getOrDefault(k, offers.get(k).charge() * scale) - parts[k][player]);
        }
      }
    }
    return Optional.of(
        new Response(strategies, -Math.floorDiv(-total, grain * scale) * grain, unpaid));
  }

  /** Rounds a split to whole parts that are not negative and do not exceed the charge together. */
  private long[] parts(int offer, Split split) {
    long charge = offers.get(offer).charge() * scale;
    long[] parts = new long[game.players().size()];
    long left = charge;
    for (int player : offers.get(offer).admitted().stream().toArray()) {
      long wanted = Math.round(split.fraction(offer, player) * (double) charge);
      parts[player] = Math.max(0, Math.min(left, wanted));
      left -= parts[player];
    }
    return parts;
  }

  /** Returns a profile in which the players pay for no favoured offer, and in full for others. */
  Profile round(IntPredicate favoured) {
    int[][] strategies = new int[game.players().size()][];
    long[] prices = new long[game.resources().size()];
    for (int player = 0; player < strategies.length; player++) {
      Arrays.fill(prices, ceiling);
      for (int k = 0; k < offers.size(); k++) {
        Offer offer = offers.get(k);
        if (offer.admitted().get(player)) {
          long price = offer.usage(game, player) + (favoured.test(k) ? 0 : offer.charge());
          prices[offer.resource()] = Math.min(prices[offer.resource()], price);
        }
      }
      strategies[player] = space.cheapest(player, resource -> game.amount(prices[resource]));
    }
    return Profile.of(game, strategies);
  }
}
