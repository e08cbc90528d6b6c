package io.stableshare.geo.read.osm;

import io.stableshare.api.spi.GameSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Makes lines of the ways along which one may dig. */
final class OsmStreets {
  private final GeometryFactory factory = new GeometryFactory();
  private final Omissions cut = new Omissions("Streets that are cut where the file lacks a node");
  private final Extract extract;
  private final OsmLayer layer;
  private boolean isEmpty = true;

  OsmStreets(Extract extract, OsmLayer layer) {
    this.extract = extract;
    this.layer = layer;
  }

  void deliver(GameSource source) {
    extract.ways.forEach(this::add);
    if (isEmpty) {
      cut.asFault(source).ifPresent(layer::abandon);
    } else {
      cut.report(source);
    }
  }

  private void add(long id, OsmElement way) {
    if (!OsmTags.isStreet(way.tags())) {
      return;
    }
    long[] locations = extract.locate(way);
    if (!Locations.areComplete(locations)) {
      cut.add(extract.ways, id);
    }
    List<LineString> pieces = pieces(locations);
    if (!pieces.isEmpty()) {
      isEmpty = false;
      layer.add(extract.ways, id, way, factory.buildGeometry(pieces));
    }
  }

  private List<LineString> pieces(long[] locations) {
    List<LineString> pieces = new ArrayList<>();
    int from = 0;
    for (int to = 0; to <= locations.length; to++) {
      if (to == locations.length || locations[to] == Locations.NOWHERE) {
        if (to - from >= 2) {
          pieces.add(
              factory.createLineString(
                  Locations.coordinates(Arrays.copyOfRange(locations, from, to))));
        }
        from = to + 1;
      }
    }
    return pieces;
  }
}
