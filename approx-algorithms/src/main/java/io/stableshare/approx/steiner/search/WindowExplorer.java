package io.stableshare.approx.steiner.search;

import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Solves the neighbourhood of a random vertex anew while the rest of the best tree stays. Gains in
 * different places add up, which restarts on a large graph never manage.
 */
final class WindowExplorer implements Explorer {
  private static final int FEWEST_TERMINALS = 12;
  private static final int MOST_TERMINALS = 120;
  private static final int STEPS = 6;

  private final SteinerGraph graph;
  private final Network network;
  private final ShortestPaths search;
  private final SpanningTrees spanningTrees;

  WindowExplorer(SteinerGraph graph) {
    this.graph = graph;
    network = graph.network;
    search = new ShortestPaths(network);
    spanningTrees = new SpanningTrees(graph);
  }

  @Override
  public Finding advance(Tree best, List<Tree> elite, Effort effort) {
    Tree tree = best;
    do {
      effort.spend(4L * tree.edges.length + graph.vertexCount() / 4);
      tree =
          TreeBranching.search(window(tree, ball(tree, effort)), tree.cost, STEPS, effort)
              .flatMap(edges -> spanningTrees.span(graph.verticesOf(edges), graph.terminals[0]))
              .orElse(tree);
    } while (!effort.isUsedUp());
    return new Finding(List.of(tree), 0);
  }

  private BitSet ball(Tree tree, Effort effort) {
    int most = Math.min(MOST_TERMINALS, graph.wantedCount() / 2);
    int wanted = most <= FEWEST_TERMINALS ? most : effort.random.nextInt(FEWEST_TERMINALS, most);
    BitSet ball = new BitSet(graph.vertexCount());
    search.reset();
    search.addSource(effort.pick(tree.vertices), 0);
    while (wanted > 0 && search.nextDistance() != ShortestPaths.UNREACHED) {
      int vertex = search.settleNext(graph.costs);
      ball.set(vertex);
      wanted -= graph.isWanted(vertex) ? 1 : 0;
    }
    return ball;
  }

  /** Frees the tree's edges in a ball, and those that then lead to no terminal; fixes the rest. */
  private Minor window(Tree tree, BitSet ball) {
    int[] degree = new int[graph.vertexCount()];
    int[] edgesXored = new int[degree.length];
    BitSet fixed = new BitSet(graph.edgeCount());
    for (int edge : tree.edges) {
      if (!ball.get(network.tail(edge)) && !ball.get(network.head(edge))) {
        fixed.set(edge);
        count(edge, 1, degree, edgesXored);
      }
    }
    for (int vertex : tree.vertices) {
      int leaf = vertex;
      while (degree[leaf] == 1 && !graph.isWanted(leaf)) {
        int edge = edgesXored[leaf];
        fixed.clear(edge);
        count(edge, -1, degree, edgesXored);
        leaf = network.opposite(edge, leaf);
      }
    }
    MinorBuilder minor = new MinorBuilder(graph);
    fixed.stream().forEach(minor::fix);
    BitSet open = (BitSet) ball.clone();
    Arrays.stream(tree.vertices).filter(vertex -> degree[vertex] == 0).forEach(open::set);
    BitSet edges = tree.edgeSet();
    edges.andNot(fixed);
    for (int vertex = open.nextSetBit(0); vertex >= 0; vertex = open.nextSetBit(vertex + 1)) {
      for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
        if (open.get(network.target(arc)) || degree[network.target(arc)] > 0) {
          edges.set(network.edge(arc));
        }
      }
    }
    edges.stream().forEach(minor::keep);
    return minor.build();
  }

  private void count(int edge, int change, int[] degree, int[] edgesXored) {
    degree[network.tail(edge)] += change;
    degree[network.head(edge)] += change;
    edgesXored[network.tail(edge)] ^= edge;
    edgesXored[network.head(edge)] ^= edge;
  }
}
