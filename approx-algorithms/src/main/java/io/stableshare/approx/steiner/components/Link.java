package io.stableshare.approx.steiner.components;

import java.util.Comparator;

/**
 * A shortest path between two nodes of a component. Nodes below {@link #FIRST_FORK} are terminals.
 * The others are forks, which belong to one component even where they lie on a shared vertex.
 */
record Link(int from, int to, long length) {
  static final int FIRST_FORK = Long.SIZE;

  static final Comparator<Link> SHORTEST_FIRST = Comparator.comparingLong(Link::length);
}
