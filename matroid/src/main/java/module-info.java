import org.jspecify.annotations.NullMarked;

/**
 * The standard matroids, the reduction and the pricer for matroid games, and core bills for
 * facilities.
 */
@NullMarked
module io.stableshare.matroid {
  requires transitive io.stableshare.api;

  exports io.stableshare.matroid;

  provides io.stableshare.api.spi.GameDomain with
      io.stableshare.matroid.MatroidDomain;
  provides io.stableshare.api.spi.Reduction with
      io.stableshare.matroid.MatroidReduction;
  provides io.stableshare.api.spi.Pricer with
      io.stableshare.matroid.ExchangeLimitsPricer;
  provides io.stableshare.api.spi.BillingRule with
      io.stableshare.matroid.FacilityCoreRule;
  provides io.stableshare.api.spi.CoalitionProver with
      io.stableshare.matroid.FacilityCreditProver;
}
