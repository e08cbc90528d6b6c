package io.stableshare.geo.plan;

import java.util.List;

/**
 * All that could be built, and where the places stand in it.
 *
 * @param origins the sources or the depots
 */
record Layout(Points points, List<Stretch> stretches, List<Stop> sites, List<Stop> origins) {
  /** A place at one of the points. */
  record Stop(Place place, int point) {}
}
