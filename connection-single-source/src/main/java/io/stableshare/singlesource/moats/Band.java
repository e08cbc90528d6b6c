package io.stableshare.singlesource.moats;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Players who reach each other by tight arcs, and so have one moat. A band whose moat holds another
 * band waits for it, so bands form trees, of which only the leaders grow.
 */
final class Band {
  /** The terminals of its first players. */
  final List<Integer> terminals;

  /** Its moat, until it is merged or spent and another band takes that over. */
  @Nullable Moat moat;

  private Band mergedInto = this;
  private @Nullable Band awaited;

  /** A band further up the tree, unless that is spent. */
  private Band shortcut = this;

  private List<Band> waiters = new ArrayList<>();
  private boolean isSpent;

  Band(List<Integer> terminals) {
    this.terminals = terminals;
  }

  /** Returns the band that this one is now part of. */
  Band current() {
    Band band = this;
    while (band.mergedInto != band) {
      band.mergedInto = band.mergedInto.mergedInto;
      band = band.mergedInto;
    }
    return band;
  }

  /** Returns whether all its players have reached their caps. */
  boolean isSpent() {
    return isSpent;
  }

  /** Returns the band that this one waits for. It must not be a leader. */
  Band awaited() {
    return Objects.requireNonNull(awaited).current();
  }

  /** Returns the band at the top of its tree. */
  Band leader() {
    Band band = this;
    while (band.awaited != null) {
      Band above = band.above();
      band.shortcut = above.awaited == null ? above : above.above();
      band = band.shortcut;
    }
    return band;
  }

  private Band above() {
    Band far = shortcut.current();
    return far.isSpent ? awaited() : far;
  }

  void waitFor(Band other) {
    awaited = other;
    shortcut = other;
    other.waiters.add(this);
  }

  /** Makes a band that waited for this leader part of it. */
  void include(Band other) {
    other.mergedInto = this;
    other.awaited = null;
    List<Band> fewer = other.waiters.size() < waiters.size() ? other.waiters : waiters;
    waiters = other.waiters.size() < waiters.size() ? waiters : other.waiters;
    waiters.addAll(fewer);
    other.waiters = List.of();
  }

  /** Marks this leader as spent, and returns the bands that lead in its place. */
  List<Band> retire() {
    isSpent = true;
    List<Band> released = waiters.stream().filter(band -> band.awaited != null).toList();
    released.forEach(band -> band.awaited = null);
    waiters = List.of();
    return released;
  }
}
