package io.stableshare.geo.read.osm;

import io.stableshare.api.InvalidInputException;
import org.locationtech.jts.geom.Coordinate;

/** A longitude and a latitude in one long, in OpenStreetMap's own steps of 1e-7 degrees. */
final class Locations {
  /** The location of a node that the file does not hold. */
  static final long NOWHERE = Long.MIN_VALUE;

  private static final double STEPS_PER_DEGREE = 1e7;

  private Locations() {}

  static boolean isOnEarth(double longitude, double latitude) {
    return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
  }

  static long of(double longitude, double latitude) {
    if (!isOnEarth(longitude, latitude)) {
      throw new InvalidInputException(
          "longitude %s and latitude %s are not on the earth. Export the map again, in degrees."
              .formatted(longitude, latitude));
    }
    return (Math.round(longitude * STEPS_PER_DEGREE) << 32)
        | (Math.round(latitude * STEPS_PER_DEGREE) & 0xFFFFFFFFL);
  }

  static Coordinate coordinate(long location) {
    return new Coordinate((location >> 32) / STEPS_PER_DEGREE, (int) location / STEPS_PER_DEGREE);
  }

  static Coordinate[] coordinates(long[] locations) {
    Coordinate[] coordinates = new Coordinate[locations.length];
    for (int k = 0; k < locations.length; k++) {
      coordinates[k] = coordinate(locations[k]);
    }
    return coordinates;
  }

  static boolean areComplete(long[] locations) {
    for (long location : locations) {
      if (location == NOWHERE) {
        return false;
      }
    }
    return locations.length > 0;
  }
}
