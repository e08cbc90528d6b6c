package io.stableshare.cli.options;

import io.stableshare.api.SharePolicy;
import io.stableshare.api.spi.Request;
import io.stableshare.engine.Engine;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How plugins run, whichever they are. */
public final class RequestOptions {
  @Option(
      names = "--lp-backend",
      paramLabel = "ID",
      description = "Solve linear programs with this back end.")
  private @Nullable String lpBackend;

  @Option(
      names = "--shares",
      paramLabel = "POLICY",
      converter = Converters.Policy.class,
      description =
          "fair (near an equal split), sparse (few payers) or auto (fair unless the game is huge)."
              + " Default: ${DEFAULT-VALUE}.")
  private SharePolicy shares = Request.defaults().sharePolicy();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "Search each game for about this long at most.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Converters.Seed.class,
      description = "Seed all random choices. Default: ${DEFAULT-VALUE}.")
  private long seed = Request.defaults().seed();

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Use at most this many threads. Default: all cores.")
  private int threads = Request.defaults().threads();

  public Engine configure(Engine engine) {
    return lpBackend == null ? engine : engine.withLpBackend(lpBackend);
  }

  /** Returns a request whose time limit starts with each run. */
  public Request newRequest() {
    Request request =
        Request.defaults().withSharePolicy(shares).withSeed(seed).withThreads(threads);
    return timeLimit == null ? request : request.withTimeLimitPerRun(timeLimit);
  }
}
