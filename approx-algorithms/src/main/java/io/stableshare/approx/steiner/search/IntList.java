package io.stableshare.approx.steiner.search;

import java.util.Arrays;

/** A growing list of numbers, without boxes. */
final class IntList {
  private int[] values = new int[16];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int get(int index) {
    return values[index];
  }

  int size() {
    return size;
  }

  int removeLast() {
    return values[--size];
  }

  /** Removes a value by moving the last one into its place. */
  void removeUnordered(int index) {
    values[index] = values[--size];
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
