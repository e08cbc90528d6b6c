package io.stableshare.geo.read;

import io.stableshare.api.InvalidInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Makes shapes of a file's points, and says in a user's words why some make none. */
public final class Shapes {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  /** Returns what stands for a feature without a shape. */
  public static Geometry none() {
    return FACTORY.createGeometryCollection();
  }

  public static LineString line(Coordinate[] points) {
    if (points.length == 1) {
      throw new InvalidInputException(
          "a line has only the point "
              + text(points[0])
              + ". Give it a second point, or delete it.");
    }
    return FACTORY.createLineString(points);
  }

  public static LinearRing ring(Coordinate[] points) {
    Arrays.stream(points).forEach(Shapes::requireFinite);
    if (points.length > 0 && !points[0].equals2D(points[points.length - 1])) {
      throw new InvalidInputException(
          "an outline starts at %s but ends at %s. Repeat its first point at the end."
              .formatted(text(points[0]), text(points[points.length - 1])));
    }
    if (points.length > 0 && points.length < 4) {
      throw new InvalidInputException(
          "the outline at "
              + text(points[0])
              + " has fewer than three corners. Draw it again, or delete it.");
    }
    return FACTORY.createLinearRing(points);
  }

  /** Returns the outline of the first ring, with the others as its holes. */
  public static Polygon outline(List<LinearRing> rings) {
    return rings.isEmpty() || rings.get(0).isEmpty()
        ? FACTORY.createPolygon()
        : FACTORY.createPolygon(
            rings.get(0),
            rings.stream().skip(1).filter(ring -> !ring.isEmpty()).toArray(LinearRing[]::new));
  }

  /** Reports bytes that make no shape. */
  public static InvalidInputException damaged() {
    return new InvalidInputException("the shape is damaged. Export the layer again.");
  }

  static void requireFinite(Coordinate point) {
    if (!point.isValid()) {
      throw new InvalidInputException(
          "the point "
              + text(point)
              + " is not two finite numbers. Correct it, or delete the feature.");
    }
  }

  /** Writes a point for a message. */
  static String text(Coordinate point) {
    return "(" + text(point.x) + ", " + text(point.y) + ")";
  }

  private static String text(double value) {
    boolean isOrdinary = value == 0 || (Math.abs(value) > 1e-9 && Math.abs(value) < 1e15);
    return isOrdinary
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
