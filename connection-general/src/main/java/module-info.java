import org.jspecify.annotations.NullMarked;

/** Enforceability and equilibria in any connection game, and the core of any small game. */
@NullMarked
module io.stableshare.general {
  requires transitive io.stableshare.api;
  requires io.stableshare.graph;

  exports io.stableshare.general;

  provides io.stableshare.api.spi.GameDomain with
      io.stableshare.general.GeneralDomain;
  provides io.stableshare.api.spi.Pricer with
      io.stableshare.general.PathLpPricer;
  provides io.stableshare.api.spi.Reduction with
      io.stableshare.general.OrderedReduction,
      io.stableshare.general.PrimSharingReduction,
      io.stableshare.general.RisingPricesReduction;
  provides io.stableshare.api.spi.BillingRule with
      io.stableshare.general.small.LeastCoreRule;
  provides io.stableshare.api.spi.CoalitionProver with
      io.stableshare.general.small.EnumeratingProver;
}
