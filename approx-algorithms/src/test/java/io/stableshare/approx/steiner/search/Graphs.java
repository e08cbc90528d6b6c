package io.stableshare.approx.steiner.search;

import io.stableshare.api.spi.Request;
import io.stableshare.graph.DisjointSets;
import io.stableshare.graph.Network;
import java.util.Comparator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random graphs that reductions do not finish, and their optimum by trying every vertex set. */
final class Graphs {
  private Graphs() {}

  static Effort effort(long seed, long allowance) {
    return new Effort(new SplittableRandom(seed), Request.defaults(), allowance);
  }

  static SteinerGraph random(long seed, int terminals, int steinerVertices) {
    Random random = new Random(seed);
    int size = terminals + steinerVertices;
    int[] tails = new int[size + random.nextInt(2 * size)];
    int[] heads = new int[tails.length];
    long[] costs = new long[tails.length];
    long least = random.nextInt(2) * 20L;
    for (int edge = 0; edge < tails.length; edge++) {
      tails[edge] = edge < size ? edge : random.nextInt(size);
      heads[edge] =
          edge < size && edge >= terminals
              ? Math.max(terminals, edge - 1 - random.nextInt(3))
              : terminals + random.nextInt(steinerVertices);
      costs[edge] = least + random.nextInt(8);
    }
    return new SteinerGraph(
        Network.of(size, tails, heads, false), costs, IntStream.range(0, terminals).toArray());
  }

  static long optimum(SteinerGraph graph) {
    int[] steiner =
        IntStream.range(0, graph.vertexCount())
            .filter(vertex -> !graph.isTerminal[vertex])
            .toArray();
    long best = Long.MAX_VALUE;
    for (int subset = 0; subset < 1 << steiner.length; subset++) {
      boolean[] chosen = graph.isTerminal.clone();
      for (int k = 0; k < steiner.length; k++) {
        chosen[steiner[k]] = (subset >> k & 1) == 1;
      }
      best = Math.min(best, spanningCost(graph, chosen));
    }
    return best;
  }

  static long spanningCost(SteinerGraph graph, boolean[] chosen) {
    DisjointSets parts = new DisjointSets(chosen.length);
    long missing = IntStream.range(0, chosen.length).filter(vertex -> chosen[vertex]).count() - 1;
    long cost = 0;
    for (int edge :
        IntStream.range(0, graph.edgeCount())
            .boxed()
            .sorted(Comparator.comparingLong(edge -> graph.costs[edge]))
            .toList()) {
      int tail = graph.network.tail(edge);
      int head = graph.network.head(edge);
      if (chosen[tail] && chosen[head] && parts.union(tail, head)) {
        cost += graph.costs[edge];
        missing--;
      }
    }
    return missing == 0 ? cost : Long.MAX_VALUE;
  }
}
