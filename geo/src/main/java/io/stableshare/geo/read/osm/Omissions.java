package io.stableshare.geo.read.osm;

import io.stableshare.api.InvalidInputException;
import io.stableshare.api.spi.GameSource;
import java.util.Optional;

/** Counts the elements that share a flaw, for one note on all. */
final class Omissions {
  private final String flaw;
  private String first = "";
  private int count;

  Omissions(String flaw) {
    this.flaw = flaw;
  }

  void add(ElementTable table, long id) {
    if (count++ == 0) {
      first = table.kind() + " " + id;
    }
  }

  void report(GameSource source) {
    if (count > 0) {
      source.note("%s: %d (%s%s).".formatted(flaw, count, count > 1 ? "such as " : "", first));
    }
  }

  /** Returns the fault of a layer that has nothing but these, if there are any. */
  Optional<InvalidInputException> asFault(GameSource source) {
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new InvalidInputException(
                    "the file lacks the nodes of %s and of every other street. Export the ways with their nodes; in Overpass, end the query with \"out geom;\"."
                        .formatted(first))
                .at(source.name()));
  }
}
