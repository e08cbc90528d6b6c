import org.jspecify.annotations.NullMarked;

/** Finds plugins, chooses among them, and verifies what they return. It names none of them. */
@NullMarked
module io.stableshare.engine {
  requires transitive io.stableshare.api;
  requires transitive com.google.guice;
  // Guice is an automatic module, so it cannot declare that it needs these two.
  requires com.google.common;
  requires jakarta.inject;

  exports io.stableshare.engine;

  // The rules by which results are verified.
  uses io.stableshare.api.spi.GameDomain;
  // Where a cheap profile and a lower bound come from.
  uses io.stableshare.api.spi.ApproximationAlgorithm;
  // What turns that profile into an equilibrium.
  uses io.stableshare.api.spi.Reduction;
  // What finds shares for a profile that must stay as it is.
  uses io.stableshare.api.spi.Pricer;
  // Other ways to choose the shares of an equilibrium.
  uses io.stableshare.api.spi.BillingRule;
  // What bounds the savings of coalitions.
  uses io.stableshare.api.spi.CoalitionProver;
  // Solvers lent to algorithms, reductions and pricers.
  uses io.stableshare.api.lp.LpBackend;
  // Readers, which the engine only hands on.
  uses io.stableshare.api.spi.GameFormat;
}
