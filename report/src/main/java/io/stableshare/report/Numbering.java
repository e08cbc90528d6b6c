package io.stableshare.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbers the resources or vertices that the page mentions, in the order of first mention. */
final class Numbering {
  private final Map<Integer, Integer> numbers = new LinkedHashMap<>();

  int of(int position) {
    return numbers.computeIfAbsent(position, unused -> numbers.size());
  }

  List<Integer> of(IntStream positions) {
    return positions.map(this::of).boxed().toList();
  }

  /** Returns the positions in the game, ordered by their numbers. */
  List<Integer> positions() {
    return List.copyOf(numbers.keySet());
  }
}
