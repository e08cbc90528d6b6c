package io.stableshare.geo.read.osm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Ids in the order of the file, which can be looked up once all are there. */
final class IdColumn {
  static final int ABSENT = -1;

  private final LongColumn ids = new LongColumn();
  private boolean ascending = true;

  /** A hash table of positions. Most files are sorted, and need none. */
  private int @Nullable [] slots;

  void add(long id) {
    ascending &= size() == 0 || get(size() - 1) < id;
    ids.add(id);
  }

  long get(int position) {
    return ids.get(position);
  }

  int size() {
    return ids.size();
  }

  /** Returns the first position of an id, or {@link #ABSENT}. */
  int find(long id) {
    if (ascending) {
      return search(id);
    }
    if (slots == null) {
      slots = index();
    }
    return slots[slot(slots, id)];
  }

  /** Returns the first position of the id that stands at this one. */
  int first(int position) {
    return ascending ? position : find(get(position));
  }

  private int search(long id) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (get(middle) < id) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < size() && get(low) == id ? low : ABSENT;
  }

  private int[] index() {
    int[] table = new int[size() + size() / 3 + 1];
    Arrays.fill(table, ABSENT);
    for (int position = size() - 1; position >= 0; position--) {
      table[slot(table, get(position))] = position;
    }
    return table;
  }

  private int slot(int[] table, long id) {
    long hash = (id * 0x9E3779B97F4A7C15L) >>> 32;
    int slot = (int) ((hash * table.length) >>> 32);
    while (table[slot] != ABSENT && get(table[slot]) != id) {
      slot = (slot + 1) % table.length;
    }
    return slot;
  }
}
