package io.stableshare.approx.steiner.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IndependentPartsTest {
  @Property(seed = "1", tries = 200)
  void theOptimaOfThePartsAddUp(@ForAll long seed) {
    Random random = new Random(seed);
    int[] tails =
        IntStream.range(0, 14).map(edge -> edge < 11 ? edge + 1 : random.nextInt(1, 12)).toArray();
    int[] heads =
        Arrays.stream(tails).map(tail -> Math.max(0, tail - random.nextInt(1, 4))).toArray();
    SteinerGraph graph =
        new SteinerGraph(
            Network.of(12, tails, heads, false),
            random.longs(tails.length, 1, 20).toArray(),
            random.ints(0, 12).distinct().limit(4).toArray());

    assertEquals(
        Graphs.optimum(graph),
        IndependentParts.of(graph).stream().mapToLong(part -> optimum(part.graph())).sum());
  }

  private static long optimum(SteinerGraph graph) {
    TreeBranching search = new TreeBranching(Minor.whole(graph), 1_000);
    while (!search.isDone()) {
      search.step(Graphs.effort(1, 0));
    }
    return search.bound();
  }

  @Test
  void leavesOutABlockThatLeadsToNoTerminal() {
    Network threeTriangles =
        Network.of(
            7, new int[] {0, 1, 2, 2, 3, 4, 4, 5, 6}, new int[] {1, 2, 0, 3, 4, 2, 5, 6, 4}, false);
    long[] costs = {1, 1, 1, 1, 1, 1, 1, 1, 1};

    assertEquals(
        2, IndependentParts.of(new SteinerGraph(threeTriangles, costs, new int[] {0, 3})).size());
  }
}
