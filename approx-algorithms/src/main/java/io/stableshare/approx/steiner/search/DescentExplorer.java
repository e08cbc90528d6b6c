package io.stableshare.approx.steiner.search;

import java.util.List;

/** Takes the best tree to a local optimum, once. */
final class DescentExplorer implements Explorer {
  private final SteinerGraph graph;

  DescentExplorer(SteinerGraph graph) {
    this.graph = graph;
  }

  @Override
  public Finding advance(Tree best, List<Tree> elite, Effort effort) {
    return new Finding(List.of(new LocalSearch(graph).improve(best, effort.forFirstTree())), 0);
  }

  @Override
  public boolean hasMore() {
    return false;
  }
}
