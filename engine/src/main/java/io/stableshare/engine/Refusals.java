package io.stableshare.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says in one short line why many plugins refuse a game. */
final class Refusals {
  private static final int MOST_REASONS = 4;
  private static final int MOST_IDS = 3;

  private Refusals() {}

  /** Gives the commonest reasons, each once, and counts the rest. */
  static String summary(Map<String, List<String>> idsByReason) {
    List<Map.Entry<String, List<String>>> groups =
        idsByReason.entrySet().stream()
            .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
            .toList();
    String shown =
        groups.stream()
            .limit(MOST_REASONS)
            .map(group -> abridged(group.getValue()) + ": " + group.getKey())
            .collect(Collectors.joining("; "));
    List<String> rest =
        groups.stream().skip(MOST_REASONS).flatMap(group -> group.getValue().stream()).toList();
    return rest.isEmpty()
        ? shown
        : shown + "; " + abridged(rest) + ": other reasons, given when one is named";
  }

  private static String abridged(List<String> ids) {
    return ids.size() <= MOST_IDS
        ? String.join(", ", ids)
        : String.join(", ", ids.subList(0, MOST_IDS - 1))
            + " and "
            + (ids.size() - MOST_IDS + 1)
            + " more";
  }
}
