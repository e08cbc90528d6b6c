package io.stableshare.engine;

import com.google.common.collect.ImmutableList;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.BillingRule;
import io.stableshare.api.spi.CoalitionProver;
import io.stableshare.api.spi.GameDomain;
import io.stableshare.api.spi.GameFormat;
import io.stableshare.api.spi.Plugin;
import io.stableshare.api.spi.Pricer;
import io.stableshare.api.spi.Reduction;

/** A kind of plugin: its interface, and what messages call it. */
record Service<T extends Plugin>(Class<T> type, String noun) {
  static final Service<GameDomain> DOMAIN = new Service<>(GameDomain.class, "domain");
  static final Service<ApproximationAlgorithm> ALGORITHM =
      new Service<>(ApproximationAlgorithm.class, "algorithm");
  static final Service<Reduction> REDUCTION = new Service<>(Reduction.class, "reduction");
  static final Service<Pricer> PRICER = new Service<>(Pricer.class, "pricer");
  static final Service<BillingRule> BILLING_RULE = new Service<>(BillingRule.class, "billing rule");
  static final Service<CoalitionProver> PROVER =
      new Service<>(CoalitionProver.class, "coalition prover");
  static final Service<LpBackend> LP_BACKEND = new Service<>(LpBackend.class, "LP back end");
  static final Service<GameFormat> FORMAT = new Service<>(GameFormat.class, "format");

  static final ImmutableList<Service<?>> ALL =
      ImmutableList.of(
          DOMAIN, ALGORITHM, REDUCTION, PRICER, BILLING_RULE, PROVER, LP_BACKEND, FORMAT);

  static Service<?> of(Class<? extends Plugin> type) {
    return ALL.stream()
        .filter(service -> service.type.equals(type))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    type.getName()
                        + " is not a service. Use one of "
                        + ALL.stream().map(service -> service.type.getSimpleName()).toList()
                        + "."));
  }
}
