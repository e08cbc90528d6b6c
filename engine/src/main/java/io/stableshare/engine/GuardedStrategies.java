package io.stableshare.engine;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.StrategySpace;
import io.stableshare.api.Verifier;
import io.stableshare.api.spi.GameDomain;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/** A domain's strategy space, whose faults name the domain. */
record GuardedStrategies(Provided<GameDomain> domain, StrategySpace space)
    implements StrategySpace {
  static Verifier verifier(Provided<GameDomain> domain, Game game) {
    return Verifier.of(game, same -> of(domain, same));
  }

  static StrategySpace of(Provided<GameDomain> domain, Game game) {
    StrategySpace space = domain.call(plugin -> plugin.strategies(game));
    // The model's own spaces are no plugin's fault, and it has faster ways with those it
    // recognises.
    boolean isOfTheModel = space.getClass().getPackage().equals(StrategySpace.class.getPackage());
    return isOfTheModel ? space : new GuardedStrategies(domain, space);
  }

  @Override
  public Optional<String> whyInfeasible(int player, int[] strategy) {
    return domain.call(unused -> space.whyInfeasible(player, strategy));
  }

  @Override
  public int[] cheapest(int player, IntFunction<Amount> price) {
    return domain.call(unused -> space.cheapest(player, price));
  }

  @Override
  public Optional<int[]> cheapestBelow(int player, IntToLongFunction price, long limit) {
    return domain.call(unused -> space.cheapestBelow(player, price, limit));
  }
}
