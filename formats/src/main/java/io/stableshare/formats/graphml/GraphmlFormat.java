package io.stableshare.formats.graphml;

import io.stableshare.api.Game;
import io.stableshare.api.spi.GameFormat;
import io.stableshare.api.spi.GameSource;
import java.io.IOException;
import java.util.regex.Pattern;

/** A network in GraphML, whose players stand in players.csv beside it. */
public final class GraphmlFormat implements GameFormat {
  private static final Pattern START =
      Pattern.compile("(?s)\\s*+(?=<).*?<(\\w++:|!DOCTYPE\\s++)?graphml\\b");

  @Override
  public String id() {
    return "graphml";
  }

  @Override
  public String description() {
    return "A network in GraphML, with players.csv beside it";
  }

  @Override
  public boolean recognises(GameSource source) {
    return START.matcher(source.head()).lookingAt();
  }

  @Override
  public Game read(GameSource source) throws IOException {
    return new GraphmlNetwork(source, GraphmlContents.of(source)).read();
  }
}
