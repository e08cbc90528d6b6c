package io.stableshare.geo.plan;

import io.stableshare.api.LonLat;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.sf.geographiclib.Constants;
import org.locationtech.jts.geom.Coordinate;

/**
 * A stereographic projection about the middle of a map, in metres. It keeps angles and circles, so
 * what is nearest here is nearest on the ground, at any latitude and across the date line. No
 * length that is paid for comes from it. Strict arithmetic gives the same game on every machine.
 */
final class Plane {
  private static final double ECCENTRICITY = Math.sqrt(Constants.WGS84_f * (2 - Constants.WGS84_f));
  private static final double FARTHEST_CENTRE = Math.toRadians(89);

  private final double centreLongitude;
  private final double centreSine;
  private final double centreCosine;
  private final double diameter;

  private Plane(double longitude, double latitude) {
    centreLongitude = longitude;
    centreSine = conformalSine(latitude);
    centreCosine = Math.sqrt(1 - centreSine * centreSine);
    double flattened = ECCENTRICITY * StrictMath.sin(latitude);
    double parallel =
        Constants.WGS84_a * StrictMath.cos(latitude) / Math.sqrt(1 - flattened * flattened);
    diameter = 2 * parallel / centreCosine;
  }

  /** Centres on the median of each coordinate, which a stray position does not move. */
  static Plane about(List<LonLat> positions) {
    double latitude = median(positions, LonLat::latitude);
    return new Plane(
        median(positions, LonLat::longitude),
        Math.max(-FARTHEST_CENTRE, Math.min(FARTHEST_CENTRE, latitude)));
  }

  private static double median(List<LonLat> positions, ToDoubleFunction<LonLat> degrees) {
    return Math.toRadians(
        positions.stream().mapToDouble(degrees).sorted().toArray()[positions.size() / 2]);
  }

  /** Returns the sine of the latitude on the sphere to which the ellipsoid maps conformally. */
  private static double conformalSine(double latitude) {
    double sine = StrictMath.sin(latitude);
    double correction =
        StrictMath.pow((1 - ECCENTRICITY * sine) / (1 + ECCENTRICITY * sine), ECCENTRICITY);
    double north = (1 + sine) * correction;
    return (north - (1 - sine)) / (north + (1 - sine));
  }

  Coordinate project(LonLat position) {
    double sine = conformalSine(Math.toRadians(position.latitude()));
    double cosine = Math.sqrt(1 - sine * sine);
    double east = Math.toRadians(position.longitude()) - centreLongitude;
    double towardsCentre = cosine * StrictMath.cos(east);
    double scale = diameter / Math.max(1e-9, 1 + centreSine * sine + centreCosine * towardsCentre);
    return new Coordinate(
        scale * cosine * StrictMath.sin(east),
        scale * (centreCosine * sine - centreSine * towardsCentre));
  }
}
