package io.stableshare.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One player's own delays, in units: a sorted list, or a full row when she has many. */
final class DelayRow {
  static final long NOT_GIVEN = -1;
  static final DelayRow EMPTY = new DelayRow(new int[0], new long[0]);

  private final int @Nullable [] resources;
  private final long[] delays;

  private DelayRow(int @Nullable [] resources, long[] delays) {
    this.resources = resources;
    this.delays = delays;
  }

  long get(int resource) {
    int position = resources == null ? resource : Arrays.binarySearch(resources, resource);
    return position < 0 ? NOT_GIVEN : delays[position];
  }

  int[] resources() {
    return resources != null
        ? resources.clone()
        : IntStream.range(0, delays.length)
            .filter(resource -> delays[resource] != NOT_GIVEN)
            .toArray();
  }

  static final class Builder {
    private int[] resources = new int[4];
    private long[] packed = new long[4];
    private int size;

    /** How many entries came from another game. They are in the order of their resources. */
    private int inherited;

    void markInherited() {
      inherited = size;
    }

    void add(int resource, long packedDelay) {
      int replaced = Arrays.binarySearch(resources, 0, inherited, resource);
      if (replaced >= 0) {
        packed[replaced] = packedDelay;
        return;
      }
      if (size == resources.length) {
        resources = Arrays.copyOf(resources, 2 * size);
        packed = Arrays.copyOf(packed, 2 * size);
      }
      resources[size] = resource;
      packed[size++] = packedDelay;
    }

    DelayRow build(String player, List<String> resourceNames, UnitScale scale) {
      int[] sorted = Arrays.copyOf(resources, size);
      Arrays.sort(sorted);
      for (int k = 1; k < size; k++) {
        if (sorted[k] == sorted[k - 1]) {
          throw InvalidInputException.ofPlayer(
              player,
              "has two delays for resource "
                  + Text.quote(resourceNames.get(sorted[k]))
                  + ". Keep one.");
        }
      }
      boolean full = 2L * size >= resourceNames.size();
      long[] delays = new long[full ? resourceNames.size() : size];
      Arrays.fill(delays, NOT_GIVEN);
      for (int k = 0; k < size; k++) {
        delays[full ? resources[k] : Arrays.binarySearch(sorted, resources[k])] =
            scale.unpack(packed[k]);
      }
      return new DelayRow(full ? null : sorted, delays);
    }
  }
}
