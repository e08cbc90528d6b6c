package io.stableshare.nsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SlacksTest {
  @Property(seed = "1", tries = 100)
  void agreesWithVisitingEveryRow(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 1 + random.nextInt(60);
    List<Alternative> rows = new ArrayList<>();
    nest(0, length, random, rows);
    long[] expected = random.longs(rows.size(), 0, 100).toArray();
    Slacks slacks = new Slacks(new RouteRows(new int[length], new long[length], rows), expected);
    for (int step = 0; step < 50; step++) {
      int position = random.nextInt(length);
      long amount = random.nextInt(21) - 10L;
      slacks.addAround(position, amount);
      long least = Long.MAX_VALUE;
      for (int row = 0; row < expected.length; row++) {
        if (rows.get(row).start() <= position && position < rows.get(row).end()) {
          expected[row] += amount;
          least = Math.min(least, expected[row]);
        }
        assertEquals(expected[row], slacks.of(row));
      }
      assertEquals(least, slacks.leastAround(position));
      assertEquals(Arrays.stream(expected).allMatch(slack -> slack >= 0), slacks.noneIsNegative());
    }
  }

  private static void nest(int start, int end, Random random, List<Alternative> rows) {
    if (random.nextInt(4) > 0) {
      rows.add(new Alternative(start, end, 0, new int[0]));
    }
    if (end - start > 1) {
      int cut = start + 1 + random.nextInt(end - start - 1);
      nest(start, cut, random, rows);
      nest(cut, end, random, rows);
    }
  }
}
