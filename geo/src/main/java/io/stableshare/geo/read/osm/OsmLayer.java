package io.stableshare.geo.read.osm;

import io.stableshare.api.InvalidInputException;
import io.stableshare.geo.read.DataCredits;
import io.stableshare.geo.spi.FeatureSink;
import java.util.HashMap;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/** A layer that names its features as OpenStreetMap does, and credits it. */
final class OsmLayer {
  private final FeatureSink sink;

  OsmLayer(FeatureSink sink) {
    this.sink = sink;
    sink.coordinateSystem("EPSG:4326");
    sink.credit(DataCredits.OPEN_STREET_MAP);
  }

  void abandon(InvalidInputException reason) {
    sink.abandon(reason);
  }

  void add(ElementTable table, long id, OsmElement element, Geometry shape) {
    Map<String, String> attributes = new HashMap<>(element.tags());
    attributes.put("id", table.kind() + "/" + id);
    sink.add(table.kind() + " " + id, shape, attributes);
  }
}
