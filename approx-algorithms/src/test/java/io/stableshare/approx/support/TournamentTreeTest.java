package io.stableshare.approx.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TournamentTreeTest {
  @Property(tries = 200, seed = "1")
  void theWinnerIsTheFirstLeastItemLeft(@ForAll long seed) {
    Random random = new Random(seed);
    int[] keys = random.ints(random.nextInt(20), 0, 8).toArray();
    TournamentTree tournament = new TournamentTree(keys.length, (a, b) -> keys[a] - keys[b]);
    Set<Integer> left = new TreeSet<>(IntStream.range(0, keys.length).boxed().toList());
    while (!left.isEmpty()) {
      assertEquals(
          Collections.min(left, Comparator.comparingInt(item -> keys[item])), tournament.winner());
      int item = random.nextInt(keys.length);
      if (random.nextInt(4) == 0) {
        left.remove(item);
        tournament.remove(item);
      } else {
        keys[item] = random.nextInt(8);
        tournament.update(item);
      }
    }
    assertEquals(TournamentTree.NONE, tournament.winner());
  }
}
