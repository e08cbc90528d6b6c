package io.stableshare.api;

import java.util.Arrays;
import java.util.List;

/** A matroid on some of another's elements, with the same rank. It keeps the other's fast paths. */
final class RestrictedMatroid implements Matroid {
  private final Matroid whole;
  private final int[] kept;
  private final List<String> elements;

  RestrictedMatroid(Matroid whole, int[] kept) {
    this.whole = whole;
    this.kept = kept;
    elements = Arrays.stream(kept).mapToObj(whole.elements()::get).toList();
  }

  @Override
  public List<String> elements() {
    return elements;
  }

  @Override
  public boolean isIndependent(int[] set) {
    return whole.isIndependent(inWhole(set));
  }

  @Override
  public IndependentSet emptySet() {
    IndependentSet set = whole.emptySet();
    return element -> set.tryAdd(kept[element]);
  }

  @Override
  public Exchanges exchanges(int[] basis) {
    Exchanges exchanges = whole.exchanges(inWhole(basis));
    return (out, in) -> exchanges.canSwap(kept[out], kept[in]);
  }

  private int[] inWhole(int[] set) {
    return Arrays.stream(set).map(element -> kept[element]).toArray();
  }
}
