package io.stableshare.approx.steiner.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Anneals a fresh tree once. It suits graphs with many edges of like cost, where dual ascent is
 * weak and descent stalls on plateaus.
 */
final class AnnealingExplorer implements Explorer {
  private final SteinerGraph graph;
  private final long length;
  private @Nullable VertexAnnealing annealing;

  AnnealingExplorer(SteinerGraph graph, long length) {
    this.graph = graph;
    this.length = length;
  }

  @Override
  public Finding advance(Tree best, List<Tree> elite, Effort effort) {
    if (annealing == null) {
      LocalSearch search = new LocalSearch(graph);
      annealing =
          new VertexAnnealing(
              graph, search.construct(search.perturbedCosts(effort), effort), length);
    }
    annealing.cool(effort);
    return new Finding(annealing.hasMore() ? List.of() : List.of(annealing.connectBest(effort)), 0);
  }

  @Override
  public boolean hasMore() {
    return annealing == null || annealing.hasMore();
  }
}
