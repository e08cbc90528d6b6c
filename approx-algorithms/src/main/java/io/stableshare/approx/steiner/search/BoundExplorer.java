package io.stableshare.approx.steiner.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Raises the lower bound: a dual ascent on the whole graph, then branch and bound if the graph is
 * small enough for that to get anywhere.
 */
final class BoundExplorer implements Explorer {
  private static final long LONGEST_QUICK_START = 15_000_000;
  private static final long MOST_OPEN_EDGES = 2_000_000;

  private final SteinerGraph graph;
  private @Nullable TreeBranching branching;
  private boolean hasMore = true;

  BoundExplorer(SteinerGraph graph) {
    this.graph = graph;
  }

  @Override
  public Finding advance(Tree best, List<Tree> elite, Effort effort) {
    return branching == null ? ascend(best, effort) : branch(branching, best, effort);
  }

  private Finding ascend(Tree best, Effort effort) {
    ReducedCosts relaxation = new ReducedCosts(graph, effort);
    if (!relaxation.ascend(effort, effort::isUsedUp)) {
      hasMore = false;
      return new Finding(List.of(), relaxation.bound());
    }
    Tree guided = new LocalSearch(graph).follow(relaxation, effort);
    // Each step of branch and bound costs about as much again.
    hasMore = effort.spent() <= LONGEST_QUICK_START;
    branching = new TreeBranching(Minor.whole(graph), best.cost);
    return new Finding(List.of(guided), relaxation.bound());
  }

  private Finding branch(TreeBranching search, Tree best, Effort effort) {
    search.tighten(best.cost);
    while (!search.isDone() && !effort.isUsedUp()) {
      search.step(effort);
    }
    hasMore = !search.isDone() && search.size() < MOST_OPEN_EDGES;
    Optional<Tree> found =
        search
            .takeBest()
            .flatMap(
                edges ->
                    new SpanningTrees(graph).span(graph.verticesOf(edges), graph.terminals[0]));
    return new Finding(found.stream().toList(), search.bound());
  }

  @Override
  public boolean hasMore() {
    return hasMore;
  }
}
