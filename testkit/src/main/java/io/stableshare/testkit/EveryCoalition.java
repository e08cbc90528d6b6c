package io.stableshare.testkit;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.coalition.Burdens;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** What each set of players would bear on its own, found by trying every choice of strategies. */
final class EveryCoalition {
  private final Game game;
  private final List<List<int[]>> options;
  private final Map<BitSet, Long> leastCosts = new HashMap<>();

  EveryCoalition(Game game, StrategyLister lister) {
    this.game = game;
    options =
        IntStream.range(0, game.players().size())
            .mapToObj(player -> lister.strategies(game, player))
            .toList();
    long count = 1;
    for (List<int[]> own : options) {
      count *= own.size() + 1;
      BruteForce.requireFew(count, "choices of a coalition and its strategies");
    }
    extend(new BitSet(), new int[options.size()][0], 0, 0);
  }

  private void extend(BitSet members, int[][] choice, int next, long cost) {
    leastCosts.merge((BitSet) members.clone(), cost, Math::min);
    for (int player = next; player < choice.length; player++) {
      members.set(player);
      for (int[] strategy : options.get(player)) {
        extend(
            members,
            with(choice, player, strategy),
            player + 1,
            cost + MarginalBilling.burden(game, choice, player, strategy));
      }
      members.clear(player);
    }
  }

  private static int[][] with(int[][] choice, int player, int[] strategy) {
    int[][] changed = choice.clone();
    changed[player] = strategy;
    return changed;
  }

  Amount largestSaving(Burdens burdens) {
    return leastCosts.entrySet().stream()
        .map(
            own ->
                own.getKey().stream()
                    .mapToObj(burdens::amount)
                    .reduce(Amount.ZERO, Amount::plus)
                    .minus(game.amount(own.getValue())))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** The core is empty when burdens under which nobody saves cannot reach the optimum. */
  boolean isCoreEmpty() {
    ExactPacking burdens = new ExactPacking();
    leastCosts.forEach((members, cost) -> burdens.limit(members.stream(), Amount.of(cost)));
    BitSet all = Invariants.setOf(IntStream.range(0, options.size()).toArray());
    return burdens.greatestTotal().compareTo(Amount.of(Objects.requireNonNull(leastCosts.get(all))))
        < 0;
  }
}
