package io.stableshare.cli.options;

import io.stableshare.api.spi.Request;
import io.stableshare.engine.Engine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which plugins run, and how. */
public final class RunOptions {
  @Option(names = "--algorithm", paramLabel = "ID", description = "Search with this algorithm.")
  private @Nullable String algorithm;

  @Option(names = "--reduction", paramLabel = "ID", description = "Stabilize with this reduction.")
  private @Nullable String reduction;

  @Mixin private final RequestOptions request = new RequestOptions();
  @Mixin private final CoalitionOptions coalitions = new CoalitionOptions();

  public boolean namesShares() {
    return request.namesShares();
  }

  public boolean namesAlgorithm() {
    return algorithm != null;
  }

  public Engine configure(Engine automatic) {
    Engine engine = algorithm == null ? automatic : automatic.withAlgorithm(algorithm);
    engine = reduction == null ? engine : engine.withReduction(reduction);
    return coalitions.configure(request.configure(engine));
  }

  /** Returns a request whose time limit starts with each run. */
  public Request newRequest() {
    return request.newRequest();
  }

  public Request restOfRequest() {
    return request.restOfRequest();
  }

  public Request restOfRequest(long since) {
    return request.restOfRequest(since);
  }
}
