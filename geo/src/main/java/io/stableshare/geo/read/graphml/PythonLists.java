package io.stableshare.geo.read.graphml;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the lists that OSMnx writes where it has merged ways that differ. */
final class PythonLists {
  private static final Pattern ITEM =
      Pattern.compile(
          "\\G\\s*+(?:u?'((?:[^'\\\\]++|\\\\.)*+)'|u?\"((?:[^\"\\\\]++|\\\\.)*+)\"|(-?\\d[\\d.]*+|True|False)|nan|None)\\s*+(?:,|\\z)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(x\\p{XDigit}{2}|u\\p{XDigit}{4}|.)");

  private PythonLists() {}

  /** Turns ['A', 'B'] into "A / B", and leaves any other text as it is. */
  static String joined(String text) {
    if (!text.startsWith("[")
        || !text.endsWith("]")
        || !(text.contains(",") || text.contains("'"))) {
      return text;
    }
    String inside = text.substring(1, text.length() - 1);
    Set<String> items = new LinkedHashSet<>();
    int end = 0;
    for (Matcher item = ITEM.matcher(inside); item.find(); end = item.end()) {
      Stream.of(item.group(1), item.group(2), item.group(3))
          .filter(Objects::nonNull)
          .forEach(value -> items.add(ESCAPE.matcher(value).replaceAll(PythonLists::unescape)));
    }
    return end == inside.length() ? String.join(" / ", items) : text;
  }

  private static String unescape(MatchResult escape) {
    String code = escape.group(1);
    if (code.length() > 2) {
      return Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.substring(1), 16)));
    }
    return "nrt".contains(code) ? " " : Matcher.quoteReplacement(code);
  }
}
