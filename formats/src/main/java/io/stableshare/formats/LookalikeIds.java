package io.stableshare.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds ids that differ only in case, spacing, leading zeros or a final ".0". */
final class LookalikeIds {
  private static final long POSITION_BITS = 0xFFFF_FFFFL;

  private LookalikeIds() {}

  /** Returns each group of such ids among distinct ones, all in the order given. */
  static List<List<String>> among(List<String> ids) {
    // Sorting fingerprints spares a string and a map entry for each of millions of ids.
    long[] entries = new long[ids.size()];
    StringBuilder plain = new StringBuilder();
    boolean allPlain = true;
    for (int k = 0; k < entries.length; k++) {
      simplify(ids.get(k), plain);
      allPlain = allPlain && ids.get(k).contentEquals(plain);
      entries[k] = (fingerprint(plain) & ~POSITION_BITS) | k;
    }
    if (allPlain) {
      return List.of();
    }
    Arrays.sort(entries);
    BitSet suspects = new BitSet();
    for (int k = 1; k < entries.length; k++) {
      if (((entries[k - 1] ^ entries[k]) & ~POSITION_BITS) == 0) {
        suspects.set((int) entries[k - 1]);
        suspects.set((int) entries[k]);
      }
    }
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (int k : suspects.stream().toArray()) {
      simplify(ids.get(k), plain);
      groups.computeIfAbsent(plain.toString(), unused -> new ArrayList<>()).add(ids.get(k));
    }
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  private static void simplify(String id, StringBuilder plain) {
    plain.setLength(0);
    boolean inNumber = false;
    int end = endWithoutZeroFraction(id);
    for (int k = 0; k < end; k++) {
      char c = id.charAt(k);
      if (c == '0' && !inNumber && isDigit(id, k + 1)) {
        continue;
      }
      inNumber = isDigit(id, k) || (inNumber && (c == '.' || c == ','));
      if (!isSpacing(c)) {
        plain.append(Character.toLowerCase(Character.toUpperCase(c)));
      }
    }
  }

  private static int endWithoutZeroFraction(String id) {
    int end = id.length();
    while (end > 0 && isSpacing(id.charAt(end - 1))) {
      end--;
    }
    int point = end - 1;
    while (point > 0 && id.charAt(point) == '0') {
      point--;
    }
    boolean hasZeros = point > 0 && point < end - 1;
    return hasZeros && ".,".indexOf(id.charAt(point)) >= 0 && isDigit(id, point - 1) ? point : end;
  }

  private static boolean isDigit(String id, int at) {
    return at < id.length() && id.charAt(at) >= '0' && id.charAt(at) <= '9';
  }

  private static boolean isSpacing(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  private static long fingerprint(CharSequence text) {
    long hash = 0;
    for (int k = 0; k < text.length(); k++) {
      hash = (hash + text.charAt(k)) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }
}
