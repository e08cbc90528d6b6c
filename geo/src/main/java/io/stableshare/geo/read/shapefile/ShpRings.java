package io.stableshare.geo.read.shapefile;

import io.stableshare.geo.read.MapLimits;
import io.stableshare.geo.read.Shapes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/**
 * Sorts the rings of a record into outlines and their holes. A hole should run anticlockwise, but
 * many writers ignore that, so a ring is a hole if it lies directly inside an outline.
 */
final class ShpRings {
  /** Each ring is compared with all larger ones. */
  private static final int MOST_RINGS = 5000;

  private ShpRings() {}

  static Geometry assemble(List<LinearRing> rings) {
    MapLimits.require(rings.size(), MOST_RINGS, "rings in one feature");
    List<LinearRing> largestFirst =
        rings.stream()
            .filter(ring -> !ring.isEmpty())
            .map(ring -> Map.entry(ring, Area.ofRing(ring.getCoordinates())))
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(Map.Entry::getKey)
            .toList();
    Map<Integer, List<LinearRing>> outlines = new TreeMap<>();
    for (int k = 0; k < largestFirst.size(); k++) {
      LinearRing ring = largestFirst.get(k);
      int around = k - 1;
      while (around >= 0 && !encloses(largestFirst.get(around), ring)) {
        around--;
      }
      outlines
          .computeIfAbsent(outlines.containsKey(around) ? around : k, shell -> new ArrayList<>())
          .add(ring);
    }
    return Shapes.FACTORY.buildGeometry(outlines.values().stream().map(Shapes::outline).toList());
  }

  /** A hole may touch its outline, so its first corner off the outline decides. */
  private static boolean encloses(LinearRing outer, LinearRing inner) {
    return outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal())
        && IntStream.range(0, 3)
                .map(
                    k ->
                        PointLocation.locateInRing(inner.getCoordinateN(k), outer.getCoordinates()))
                .filter(location -> location != Location.BOUNDARY)
                .findFirst()
                .orElse(Location.EXTERIOR)
            == Location.INTERIOR;
  }
}
