package io.stableshare.geo.read.graphml;

import io.stableshare.api.spi.GameSource;
import io.stableshare.formats.graphml.GraphmlReader;
import io.stableshare.geo.read.DataCredits;
import io.stableshare.geo.spi.FeatureSink;
import io.stableshare.geo.spi.LayerSink;
import io.stableshare.geo.spi.MapFormat;
import java.io.IOException;
import java.util.Optional;

/** The edges of a GraphML graph whose nodes have coordinates, as one layer of lines. */
public final class GraphmlMapFormat implements MapFormat {
  @Override
  public String id() {
    return "graphml";
  }

  @Override
  public String description() {
    return "Streets in GraphML, such as OSMnx saves";
  }

  @Override
  public boolean recognises(GameSource source) {
    return GraphmlReader.recognises(source);
  }

  /**
   * Passes over the file twice, since an edge needs its nodes and the graph's data, which may
   * follow.
   */
  @Override
  public void read(GameSource source, LayerSink layers) throws IOException {
    Optional<FeatureSink> wanted = layers.open("");
    if (wanted.isEmpty()) {
      return;
    }
    FeatureSink sink = wanted.get();
    GraphmlPlaces places = new GraphmlPlaces(source.name());
    GraphmlReader.read(source, places);
    places.coordinateSystem().ifPresent(sink::coordinateSystem);
    if (places.areFromOsmnx()) {
      sink.credit(DataCredits.OPEN_STREET_MAP);
    }
    GraphmlReader.read(source, new GraphmlStreets(places, source.columns().values(), sink));
  }
}
