package io.stableshare.geo.read.osm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Joins ways into rings. Which are holes follows from how they lie, since roles are often wrong.
 */
final class Multipolygon {
  private Multipolygon() {}

  /** A ring, with the holes directly inside it. */
  private record Ring(LinearRing line, double area, List<LinearRing> holes) {}

  static boolean isRing(long[] way) {
    return way.length >= 4 && way[0] == way[way.length - 1];
  }

  /** Returns the area that the ways enclose, or nothing if a ring stays open. */
  static Optional<Geometry> of(List<long[]> ways, GeometryFactory factory) {
    List<Ring> rings = new ArrayList<>();
    for (long[] chain : chains(ways)) {
      if (!isRing(chain)) {
        return Optional.empty();
      }
      Coordinate[] corners = Locations.coordinates(chain);
      rings.add(
          new Ring(factory.createLinearRing(corners), Area.ofRing(corners), new ArrayList<>()));
    }
    return Optional.of(factory.buildGeometry(nest(rings, factory)));
  }

  private static List<long[]> chains(List<long[]> ways) {
    List<long[]> chains = new ArrayList<>();
    Map<Long, Deque<long[]>> byEnd = new LinkedHashMap<>();
    for (long[] way : ways) {
      if (way[0] == way[way.length - 1]) {
        chains.add(way);
      } else {
        byEnd.computeIfAbsent(way[0], end -> new ArrayDeque<>()).add(way);
        byEnd.computeIfAbsent(way[way.length - 1], end -> new ArrayDeque<>()).add(way);
      }
    }
    byEnd.forEach(
        (start, unused) -> {
          while (!unused.isEmpty()) {
            chains.add(follow(start, byEnd));
          }
        });
    return chains;
  }

  /** Uses up ways until they lead back to the start, or nowhere. */
  private static long[] follow(long start, Map<Long, Deque<long[]>> byEnd) {
    LongStream.Builder chain = LongStream.builder().add(start);
    long end = start;
    do {
      long[] way = Objects.requireNonNull(byEnd.get(end)).poll();
      if (way == null) {
        break;
      }
      boolean forwards = way[0] == end;
      for (int k = 1; k < way.length; k++) {
        end = way[forwards ? k : way.length - 1 - k];
        chain.add(end);
      }
      Objects.requireNonNull(byEnd.get(end)).remove(way);
    } while (end != start);
    return chain.build().toArray();
  }

  private static List<Polygon> nest(List<Ring> rings, GeometryFactory factory) {
    rings.sort(Comparator.comparingDouble(Ring::area).reversed());
    BitSet shells = new BitSet();
    for (int k = 0; k < rings.size(); k++) {
      LinearRing line = rings.get(k).line();
      int around = k - 1;
      while (around >= 0 && !encloses(rings.get(around).line(), line)) {
        around--;
      }
      if (around >= 0 && shells.get(around)) {
        rings.get(around).holes().add(line);
      } else {
        shells.set(k);
      }
    }
    return shells.stream()
        .mapToObj(rings::get)
        .map(shell -> factory.createPolygon(shell.line(), shell.holes().toArray(LinearRing[]::new)))
        .toList();
  }

  private static boolean encloses(LinearRing outer, LinearRing inner) {
    if (outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal())) {
      for (Coordinate corner : inner.getCoordinates()) {
        int side = PointLocation.locateInRing(corner, outer.getCoordinates());
        if (side != Location.BOUNDARY) {
          return side == Location.INTERIOR;
        }
      }
    }
    return false;
  }
}
