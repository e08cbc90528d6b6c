package io.stableshare.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds ids that differ only in case, spacing, leading zeros or a final ".0". */
final class LookalikeIds {
  private static final int FREE = -1;

  private LookalikeIds() {}

  /** Returns each group of such ids among distinct ones, all in the order given. */
  static List<List<String>> among(List<String> ids) {
    StringBuilder plain = new StringBuilder();
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (int k : suspects(ids).stream().toArray()) {
      simplify(ids.get(k), plain);
      groups.computeIfAbsent(plain.toString(), unused -> new ArrayList<>()).add(ids.get(k));
    }
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  /**
   * Returns the positions of the ids that share a fingerprint. An open table of these spares a
   * string and a map entry for each of millions of ids.
   */
  private static BitSet suspects(List<String> ids) {
    int[] fingerprints = new int[ids.size()];
    StringBuilder plain = new StringBuilder();
    for (int k = 0; k < fingerprints.length; k++) {
      simplify(ids.get(k), plain);
      fingerprints[k] = fingerprint(plain);
    }
    BitSet suspects = new BitSet();
    int[] positions = new int[2 * fingerprints.length];
    Arrays.fill(positions, FREE);
    for (int k = 0; k < fingerprints.length; k++) {
      int slot = Math.floorMod(fingerprints[k], positions.length);
      while (positions[slot] != FREE && fingerprints[positions[slot]] != fingerprints[k]) {
        slot = (slot + 1) % positions.length;
      }
      if (positions[slot] == FREE) {
        positions[slot] = k;
      } else {
        suspects.set(positions[slot]);
        suspects.set(k);
      }
    }
    return suspects;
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

  private static int fingerprint(CharSequence text) {
    long hash = 0;
    for (int k = 0; k < text.length(); k++) {
      hash = (hash + text.charAt(k)) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> Integer.SIZE);
  }
}
