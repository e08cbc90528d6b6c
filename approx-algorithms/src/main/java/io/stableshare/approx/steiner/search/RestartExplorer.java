package io.stableshare.approx.steiner.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds local optima under perturbed costs, and looks for the best tree in their union with elite
 * ones.
 */
final class RestartExplorer implements Explorer {
  private static final int MOST_PARTNERS = 4;
  private static final int STEPS = 5;

  private final SteinerGraph graph;
  private final LocalSearch search;

  RestartExplorer(SteinerGraph graph) {
    this.graph = graph;
    search = new LocalSearch(graph);
  }

  @Override
  public Finding advance(Tree best, List<Tree> elite, Effort effort) {
    List<Tree> found = new ArrayList<>();
    do {
      Tree fresh =
          search.improve(search.span(shaken(best, effort).vertices, effort).orElseThrow(), effort);
      found.add(recombine(fresh, elite, effort));
    } while (!effort.isUsedUp());
    return new Finding(found, 0);
  }

  /** Returns a local optimum under perturbed costs, from scratch or from the best tree. */
  private Tree shaken(Tree best, Effort effort) {
    long[] costs = search.perturbedCosts(effort);
    LocalSearch perturbed =
        new LocalSearch(
            new SteinerGraph(
                graph.network, costs, graph.terminals, search.perturbedPrizes(effort)));
    Tree start =
        effort.random.nextBoolean()
            ? perturbed.construct(costs, effort)
            : perturbed.span(best.vertices, effort).orElseThrow();
    return perturbed.improve(start, effort);
  }

  private Tree recombine(Tree fresh, List<Tree> elite, Effort effort) {
    BitSet union = fresh.edgeSet();
    for (int partners = 1 + effort.random.nextInt(MOST_PARTNERS); partners > 0; partners--) {
      union.or(elite.get(effort.random.nextInt(elite.size())).edgeSet());
    }
    MinorBuilder minor = new MinorBuilder(graph);
    union.stream().forEach(minor::keep);
    return TreeBranching.search(minor.build(), fresh.cost, STEPS, effort)
        .flatMap(edges -> search.span(graph.verticesOf(edges), effort))
        .map(tree -> search.improve(tree, effort))
        .orElse(fresh);
  }
}
