package io.stableshare.benchmarks;

import io.stableshare.geo.Feature;
import io.stableshare.geo.Layer;
import io.stableshare.geo.MapFile;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Copies of a map side by side as OpenStreetMap XML, with a road from each source to the next. */
final class TiledMap implements Content {
  private final Layer streets;
  private final Layer buildings;
  private final Coordinate source;
  private final int copies;
  private final double spacing;
  private final Map<Coordinate, Integer> nodes = new LinkedHashMap<>();
  private final List<String> ways = new ArrayList<>();

  TiledMap(MapFile map, Coordinate source, int copies) {
    streets = map.lines();
    buildings = map.places();
    this.source = source;
    this.copies = copies;
    Envelope extent = new Envelope();
    streets
        .features()
        .forEach(street -> extent.expandToInclude(street.shape().getEnvelopeInternal()));
    spacing = 1.1 * extent.getWidth();
  }

  @Override
  public void write(Writer writer) throws IOException {
    Coordinate junction =
        streets.features().stream()
            .flatMap(street -> Arrays.stream(street.shape().getCoordinates()))
            .min(Comparator.comparingDouble(source::distance))
            .orElseThrow();
    for (int copy = 0; copy < copies; copy++) {
      for (Feature street : streets.features()) {
        for (int part = 0; part < street.shape().getNumGeometries(); part++) {
          addWay("highway", shifted(copy, street.shape().getGeometryN(part).getCoordinates()));
        }
      }
      for (Feature building : buildings.features()) {
        Geometry outline = building.shape().getGeometryN(0);
        addWay(
            "building",
            shifted(
                copy,
                outline.getDimension() == 2
                    ? ((Polygon) outline).getExteriorRing().getCoordinates()
                    : outline.buffer(1e-5, 1).getCoordinates()));
      }
      if (copy > 0) {
        addWay("highway", Stream.concat(shifted(copy - 1, junction), shifted(copy, junction)));
      }
    }
    writer.write("<osm version=\"0.6\">\n");
    for (Map.Entry<Coordinate, Integer> node : nodes.entrySet()) {
      writer.write(
          String.format(
              Locale.ROOT,
              "<node id=\"%d\" lon=\"%.7f\" lat=\"%.7f\"/>%n",
              node.getValue(),
              node.getKey().x,
              node.getKey().y));
    }
    writer.write(String.join("\n", ways) + "\n</osm>\n");
  }

  private Stream<Coordinate> shifted(int copy, Coordinate... line) {
    return Arrays.stream(line).map(at -> new Coordinate(at.x + copy * spacing, at.y));
  }

  private void addWay(String key, Stream<Coordinate> line) {
    String references =
        line.map(
                at -> "<nd ref=\"" + nodes.computeIfAbsent(at, unused -> nodes.size() + 1) + "\"/>")
            .collect(Collectors.joining());
    ways.add(
        "<way id=\"%d\">%s<tag k=\"%s\" v=\"yes\"/></way>"
            .formatted(ways.size() + 1, references, key));
  }
}
