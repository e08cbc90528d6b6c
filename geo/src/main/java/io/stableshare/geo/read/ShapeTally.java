package io.stableshare.geo.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** How many features have shapes of each kind. */
public final class ShapeTally {
  private final Map<ShapeKind, Integer> counts = new EnumMap<>(ShapeKind.class);

  void add(ShapeKind kind) {
    counts.merge(kind, 1, Integer::sum);
  }

  public boolean isEmpty() {
    return counts.isEmpty();
  }

  public boolean hasAny(List<ShapeKind> kinds) {
    return kinds.stream().anyMatch(counts::containsKey);
  }

  /** Returns words such as "3 points and 1 line". */
  @Override
  public String toString() {
    return isEmpty()
        ? "no shapes"
        : counts.entrySet().stream()
            .map(
                count ->
                    count.getValue()
                        + " "
                        + count.getKey().name().toLowerCase(Locale.ROOT)
                        + (count.getValue() == 1 ? "" : "s"))
            .collect(Collectors.joining(" and "));
  }
}
