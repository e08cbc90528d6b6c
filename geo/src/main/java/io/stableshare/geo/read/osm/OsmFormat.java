package io.stableshare.geo.read.osm;

import io.stableshare.api.InvalidInputException;
import io.stableshare.api.spi.GameSource;
import io.stableshare.geo.spi.LayerSink;
import io.stableshare.geo.spi.MapFormat;
import java.io.IOException;
import java.util.Optional;

/** What both encodings of OpenStreetMap share: the layers "streets" and "buildings". */
public abstract sealed class OsmFormat implements MapFormat permits OsmXmlFormat, OsmPbfFormat {
  OsmFormat() {}

  abstract void parse(GameSource source, Extract extract) throws IOException;

  @Override
  public final void read(GameSource source, LayerSink layers) throws IOException {
    Optional<OsmLayer> streets = layers.open("streets").map(OsmLayer::new);
    Optional<OsmLayer> buildings = layers.open("buildings").map(OsmLayer::new);
    if (streets.isEmpty() && buildings.isEmpty()) {
      return;
    }
    Extract extract = new Extract(streets.isPresent(), buildings.isPresent());
    parse(source, extract);
    try {
      extract.complete();
    } catch (InvalidInputException fault) {
      throw fault.at(source.name());
    }
    streets.ifPresent(layer -> new OsmStreets(extract, layer).deliver(source));
    buildings.ifPresent(layer -> new OsmBuildings(extract, layer).deliver(source));
  }
}
