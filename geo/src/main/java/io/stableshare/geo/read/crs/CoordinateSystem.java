package io.stableshare.geo.read.crs;

import io.stableshare.api.InvalidInputException;
import io.stableshare.formats.text.Messages;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;

/** What a pair of numbers means on the earth. The first is always the easting or the longitude. */
public final class CoordinateSystem {
  public static final CoordinateSystem DEGREES = new CoordinateSystem("WGS 84", null);
  private final String name;
  private final @Nullable CoordinateReferenceSystem crs;

  private CoordinateSystem(String name, @Nullable CoordinateReferenceSystem crs) {
    this.name = name;
    this.crs = crs;
  }

  public static CoordinateSystem of(String definition) {
    if (definition.matches(".*(CRS84|:4326)")) {
      return DEGREES;
    }
    try {
      return new CoordinateSystem(
          definition, new CRSFactory().createFromName("EPSG:" + definition.replaceAll(".*:", "")));
    } catch (RuntimeException e) {
      throw new InvalidInputException(
          "unknown coordinate system "
              + Messages.quote(definition)
              + ". Name it with --crs EPSG:N.",
          e);
    }
  }

  public boolean isProjected() {
    return crs != null && !crs.isGeographic();
  }

  public Optional<String> caveat() {
    return Optional.empty();
  }

  public Optional<Coordinate> toDegrees(double x, double y) {
    ProjCoordinate point = new ProjCoordinate(x, y);
    if (crs != null) {
      point =
          new BasicCoordinateTransform(
                  crs,
                  new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"))
              .transform(point, new ProjCoordinate());
    }
    return Math.abs(point.x) <= 180 && Math.abs(point.y) <= 90
        ? Optional.of(new Coordinate(point.x, point.y))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return name;
  }
}
