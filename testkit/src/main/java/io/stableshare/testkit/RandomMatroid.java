package io.stableshare.testkit;

import io.stableshare.api.Matroid;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The seven types of matroid in a game file, as oracles written straight from their definitions.
 * Each element has a <em>code</em>, a number from which its type reads its block, ends or vector.
 */
enum RandomMatroid {
  UNIFORM,
  PARTITION,
  LAMINAR,
  GRAPHIC,
  TRANSVERSAL,
  LINEAR,
  BASES;

  /** The lines of the Fano plane, which no vectors over the rationals represent. */
  private static final List<Set<Integer>> FANO_LINES =
      IntStream.range(0, 7).mapToObj(k -> Set.of(k, (k + 1) % 7, (k + 3) % 7)).toList();

  /** Returns the matroid on the keys of a map, in their order. */
  Matroid on(Map<String, Integer> codes, int limit) {
    List<String> elements = List.copyOf(codes.keySet());
    return Matroid.of(
        elements,
        set ->
            isIndependent(elements.stream().filter(set::contains).map(codes::get).toList(), limit));
  }

  private boolean isIndependent(List<Integer> codes, int limit) {
    return switch (this) {
      case UNIFORM -> codes.size() <= limit;
      case PARTITION ->
          count(codes, code -> code % 2 == 0) <= 1 && count(codes, code -> code % 2 == 1) <= limit;
      case LAMINAR ->
          count(codes, code -> code % 4 == 0) <= 1
              && count(codes, code -> code % 2 == 0) <= 2
              && codes.size() <= limit + 1;
      case GRAPHIC -> isForest(codes);
      case TRANSVERSAL -> fillsDistinctSlots(codes);
      case LINEAR -> areLinearlyIndependent(codes);
      case BASES -> avoidsFanoLines(codes);
    };
  }

  private static long count(List<Integer> codes, Predicate<Integer> test) {
    return codes.stream().filter(test).count();
  }

  private static boolean isForest(List<Integer> codes) {
    int[] component = {0, 1, 2, 3};
    for (int code : codes) {
      int one = component[code % 4];
      int other = component[code / 4 % 4];
      if (one == other) {
        return false;
      }
      Arrays.setAll(component, vertex -> component[vertex] == one ? other : component[vertex]);
    }
    return true;
  }

  /** Hall's condition; the three low bits of a code are the slots that its element can fill. */
  private static boolean fillsDistinctSlots(List<Integer> codes) {
    return IntStream.range(0, 8)
        .allMatch(
            slots -> count(codes, code -> (code & 7 & ~slots) == 0) <= Integer.bitCount(slots));
  }

  /** Elimination without division, on vectors of three entries from -1 to 2. */
  private static boolean areLinearlyIndependent(List<Integer> codes) {
    long[][] rows =
        codes.stream()
            .map(code -> new long[] {code % 4 - 1L, code / 4 % 4 - 1L, code / 16 % 4 - 1L})
            .toArray(long[][]::new);
    for (int done = 0; done < rows.length; done++) {
      long[] row = rows[done];
      int pivot = IntStream.range(0, 3).filter(column -> row[column] != 0).findFirst().orElse(-1);
      if (pivot < 0) {
        return false;
      }
      for (int later = done + 1; later < rows.length; later++) {
        long[] other = rows[later];
        long factor = other[pivot];
        Arrays.setAll(other, column -> other[column] * row[pivot] - row[column] * factor);
      }
    }
    return true;
  }

  private static boolean avoidsFanoLines(List<Integer> codes) {
    Set<Integer> points = codes.stream().map(code -> code % 7).collect(Collectors.toSet());
    return points.size() == codes.size() && points.size() <= 3 && !FANO_LINES.contains(points);
  }
}
