package io.stableshare.geo;

import io.stableshare.api.LonLat;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Draws maps in metres east and north of an origin. */
record Sketch(double longitude, double latitude) {
  static final Sketch ALPS = new Sketch(11.4, 47.3);
  private static final GeometryFactory SHAPES = new GeometryFactory();

  LonLat at(double east, double north) {
    GeodesicData reached =
        Geodesic.WGS84.Direct(
            latitude, longitude, Math.toDegrees(Math.atan2(east, north)), Math.hypot(east, north));
    return new LonLat(reached.lon2, reached.lat2);
  }

  private Coordinate coordinate(double east, double north) {
    return new Coordinate(at(east, north).longitude(), at(east, north).latitude());
  }

  /** Attributes are written as "name=Kiln Lane;highway=track". */
  Feature line(String attributes, double... metres) {
    Coordinate[] bends = new Coordinate[metres.length / 2];
    Arrays.setAll(bends, k -> coordinate(metres[2 * k], metres[2 * k + 1]));
    return feature(attributes, SHAPES.createLineString(bends));
  }

  Feature point(String attributes, double east, double north) {
    return feature(attributes, SHAPES.createPoint(coordinate(east, north)));
  }

  private static Feature feature(String attributes, Geometry shape) {
    return new Feature(
        "sketch, " + attributes,
        shape,
        Arrays.stream(attributes.split(";", -1))
            .filter(pair -> !pair.isEmpty())
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  static Layer layer(Feature... features) {
    return Layer.of("sketch", List.of(features));
  }
}
