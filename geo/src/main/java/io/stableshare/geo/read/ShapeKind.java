package io.stableshare.geo.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFilter;

/** What a shape is, whether it has one part or several. */
public enum ShapeKind {
  POINT,
  LINE,
  OUTLINE;

  private static final List<ShapeKind> BY_DIMENSION = List.of(POINT, LINE, OUTLINE);

  /** Returns the single points, lines and outlines of a shape, by their kind. */
  static Map<ShapeKind, List<Geometry>> partsOf(Geometry shape) {
    Map<ShapeKind, List<Geometry>> parts = new EnumMap<>(ShapeKind.class);
    shape.apply(
        (GeometryFilter)
            part -> {
              if (!(part instanceof GeometryCollection) && !part.isEmpty()) {
                parts
                    .computeIfAbsent(
                        BY_DIMENSION.get(part.getDimension()), kind -> new ArrayList<>())
                    .add(part);
              }
            });
    return parts;
  }

  /** Returns the parts of the first wanted kind that a shape has, and counts its other kinds. */
  public static Optional<Geometry> extract(
      Geometry shape, List<ShapeKind> wanted, ShapeTally leftOut) {
    Map<ShapeKind, List<Geometry>> parts = partsOf(shape);
    Optional<Geometry> kept =
        wanted.stream()
            .filter(parts::containsKey)
            .findFirst()
            .map(parts::remove)
            .map(shape.getFactory()::buildGeometry);
    parts.keySet().forEach(leftOut::add);
    return kept;
  }
}
