package io.stableshare.api;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The wording that messages share. */
final class Text {
  private static final int LONGEST_QUOTE = 80;
  private static final int LONGEST_LIST = 20;

  private Text() {}

  static String quote(String value) {
    return '"'
        + (value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value)
        + '"';
  }

  static String list(Collection<String> values) {
    String shown =
        values.stream().limit(LONGEST_LIST).map(Text::quote).collect(Collectors.joining(", "));
    return values.size() > LONGEST_LIST
        ? shown + " and " + (values.size() - LONGEST_LIST) + " more"
        : shown;
  }

  /** Returns the candidate that a typing slip most likely turned into the value. */
  static Optional<String> closest(String value, Collection<String> candidates) {
    if (value.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    String typed = value.strip().toLowerCase(Locale.ROOT);
    int tolerated = (typed.length() + 1) / 3;
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) <= tolerated) {
        int slips = editDistance(typed, candidate.toLowerCase(Locale.ROOT));
        if (slips <= tolerated) {
          best = candidate;
          tolerated = slips - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int editDistance(String a, String b) {
    int[][] distance = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          distance[i][j] = i + j;
          continue;
        }
        int replaced = distance[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        distance[i][j] = Math.min(replaced, 1 + Math.min(distance[i - 1][j], distance[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          distance[i][j] = Math.min(distance[i][j], distance[i - 2][j - 2] + 1);
        }
      }
    }
    return distance[a.length()][b.length()];
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
