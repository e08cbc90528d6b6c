package io.stableshare.geo.plan;

import io.stableshare.api.LonLat;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;

/** Lengths on the WGS 84 ellipsoid. */
final class Ellipsoid {
  /** About a centimetre. */
  private static final double STEPS_PER_DEGREE = 1e7;

  private Ellipsoid() {}

  static double metres(LonLat from, LonLat to) {
    return Geodesic.WGS84.Inverse(
            from.latitude(), from.longitude(), to.latitude(), to.longitude(), GeodesicMask.DISTANCE)
        .s12;
  }

  /** Returns the position at a fraction of the shortest way between two others. */
  static LonLat along(LonLat from, LonLat to, double fraction) {
    GeodesicLine line =
        Geodesic.WGS84.InverseLine(
            from.latitude(), from.longitude(), to.latitude(), to.longitude());
    GeodesicData reached = line.Position(fraction * line.Distance());
    return rounded(reached.lon2, reached.lat2);
  }

  /** Rounds as OpenStreetMap does, so that what is measured is what is written. */
  static LonLat rounded(double longitude, double latitude) {
    return new LonLat(
        (double) Math.round(longitude * STEPS_PER_DEGREE) / STEPS_PER_DEGREE,
        (double) Math.round(latitude * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
  }

  /** Returns a length as a message gives it. */
  static String describe(double metres) {
    return metres < 10_000 ? Math.round(metres) + " m" : Math.round(metres / 1000) + " km";
  }
}
