package io.stableshare.benchmarks;

import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.BillingRule;
import io.stableshare.api.spi.CoalitionProver;
import io.stableshare.api.spi.GameDomain;
import io.stableshare.api.spi.Plugin;
import io.stableshare.api.spi.Reduction;
import io.stableshare.api.spi.Request;
import io.stableshare.engine.Engine;
import io.stableshare.engine.Plugins;
import io.stableshare.engine.Solution;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The engine of the command line, with its time split into phases. */
final class TimedEngine {
  private final Stopwatch algorithms = new Stopwatch();
  private final Stopwatch reductions = new Stopwatch();
  private final Engine engine;

  /**
   * One run, in seconds. The search includes the lower bound, and the reduction includes its
   * recognising the game. All else that the engine does counts as verification.
   */
  record Phases(Solution solution, double search, double reduce, double verify) {}

  TimedEngine(@Nullable String algorithm, @Nullable String reduction, boolean core) {
    Plugins found = Plugins.discover();
    Plugins plugins = Plugins.none();
    plugins =
        algorithms.watch(
            plugins, ApproximationAlgorithm.class, found.all(ApproximationAlgorithm.class));
    plugins = reductions.watch(plugins, Reduction.class, found.all(Reduction.class));
    plugins = withAll(plugins, GameDomain.class, found);
    plugins = withAll(plugins, LpBackend.class, found);
    plugins = withAll(plugins, BillingRule.class, found);
    plugins = withAll(plugins, CoalitionProver.class, found);
    Engine chosen = Engine.create(plugins);
    chosen = algorithm == null ? chosen : chosen.withAlgorithm(algorithm);
    chosen = core ? chosen.withBilling(Engine.CORE) : chosen;
    engine = reduction == null ? chosen : chosen.withReduction(reduction);
  }

  private static <T extends Plugin> Plugins withAll(Plugins some, Class<T> service, Plugins found) {
    Plugins more = some;
    for (T plugin : found.all(service)) {
      more = more.with(service, plugin);
    }
    return more;
  }

  Phases solve(Game game, Request request) {
    return time(() -> engine.solve(game, request), 0);
  }

  Phases stabilize(Timed<Profile> start, Request request) {
    return time(() -> engine.stabilize(start.value(), request), start.seconds());
  }

  private Phases time(Supplier<Solution> run, double startSeconds) {
    algorithms.reset();
    reductions.reset();
    Timed<Solution> whole = Timed.once(run);
    double search = algorithms.seconds();
    double reduce = reductions.seconds();
    return new Phases(
        whole.value(), startSeconds + search, reduce, whole.seconds() - search - reduce);
  }
}
