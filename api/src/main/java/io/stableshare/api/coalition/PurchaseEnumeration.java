package io.stableshare.api.coalition;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import java.util.List;
import java.util.stream.IntStream;

/** Tries every set of resources. Under fixed costs, those who gain by a set are its coalition. */
final class PurchaseEnumeration extends Enumeration {
  PurchaseEnumeration(Game game) {
    super(game);
  }

  @Override
  Departure best(List<Amount> bears) {
    int all = (1 << game.resources().size()) - 1;
    return search(bears, all, buying(bears, all), 0, Departure.NOBODY);
  }

  /**
   * Tries the subsets of a purchase that differ from it only in the resources from {@code next} on.
   */
  private Departure search(
      List<Amount> bears, int bought, Departure departure, int next, Departure incumbent) {
    Departure best = departure.saving().compareTo(incumbent.saving()) > 0 ? departure : incumbent;
    for (int dropped = next; dropped < game.resources().size(); dropped++) {
      // A subset serves nobody better, so at best it gets the undecided resources for nothing.
      Amount hope = departure.saving().plus(game.amount(cost(bought >> dropped << dropped)));
      if (hope.compareTo(best.saving()) <= 0) {
        break;
      }
      int fewer = bought & ~(1 << dropped);
      best = search(bears, fewer, buying(bears, fewer), dropped + 1, best);
    }
    return best;
  }

  private Departure buying(List<Amount> bears, int bought) {
    int[] resources = elements(bought);
    Purchase purchase = new Purchase(game, resources);
    IntStream.Builder members = IntStream.builder();
    Amount bearsNow = Amount.ZERO;
    long wouldBear = cost(bought);
    for (int player = 0; player < bears.size(); player++) {
      if (bears.get(player).signum() == 0) {
        continue;
      }
      long own =
          Math.min(purchase.leastDelay(player), game.optOut(player).orElse(Purchase.UNSERVED));
      if (own < Purchase.UNSERVED && game.amount(own).compareTo(bears.get(player)) < 0) {
        members.add(player);
        bearsNow = bearsNow.plus(bears.get(player));
        wouldBear += own;
      }
    }
    return new Departure(
        members.build().toArray(), resources, wouldBear, bearsNow.minus(game.amount(wouldBear)));
  }

  private long cost(int bought) {
    long cost = 0;
    for (int rest = bought; rest != 0; rest &= rest - 1) {
      cost += game.costAtLoad(Integer.numberOfTrailingZeros(rest), 1);
    }
    return cost;
  }
}
