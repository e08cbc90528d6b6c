package io.stableshare.geo.read.osm;

import java.util.ArrayList;
import java.util.List;

/** A list of longs that grows by pages, so that it never needs twice its memory. */
final class LongColumn {
  private static final int PAGE_BITS = 12;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final List<long[]> pages = new ArrayList<>();
  private int size;

  void add(long value) {
    if ((size & PAGE_MASK) == 0) {
      pages.add(new long[PAGE_MASK + 1]);
    }
    pages.get(size >> PAGE_BITS)[size & PAGE_MASK] = value;
    size++;
  }

  long get(int position) {
    return pages.get(position >> PAGE_BITS)[position & PAGE_MASK];
  }

  int size() {
    return size;
  }
}
