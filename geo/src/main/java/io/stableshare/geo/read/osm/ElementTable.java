package io.stableshare.geo.read.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The nodes, the ways or the relations that are kept, packed. */
final class ElementTable {
  private final String kind;
  private final IdColumn ids = new IdColumn();
  private final List<byte[]> packed = new ArrayList<>();

  interface Visitor {
    void visit(long id, OsmElement element);
  }

  ElementTable(String kind) {
    this.kind = kind;
  }

  String kind() {
    return kind;
  }

  /** Adds an element, and returns about how many bytes of memory it takes. */
  int add(long id, OsmElement element) {
    byte[] bytes = element.pack();
    ids.add(id);
    packed.add(bytes);
    return bytes.length + 32;
  }

  Optional<OsmElement> find(long id) {
    int position = ids.find(id);
    return position == IdColumn.ABSENT
        ? Optional.empty()
        : Optional.of(OsmElement.unpack(packed.get(position)));
  }

  /** Keeps one copy of each element. Overpass may list it twice, once without its tags. */
  void mergeCopies() {
    for (int position = 0; position < packed.size(); position++) {
      int first = ids.first(position);
      if (first != position) {
        OsmElement one = OsmElement.unpack(packed.get(first));
        OsmElement other = OsmElement.unpack(packed.get(position));
        if (contradict(one, other)) {
          throw Extract.twoVersions(kind, ids.get(position));
        }
        packed.set(first, merged(one, other).pack());
      }
    }
  }

  private static boolean contradict(OsmElement one, OsmElement other) {
    return (one.refs().length > 0
            && other.refs().length > 0
            && !Arrays.equals(one.refs(), other.refs()))
        || (!one.tags().isEmpty() && !other.tags().isEmpty() && !one.tags().equals(other.tags()));
  }

  private static OsmElement merged(OsmElement one, OsmElement other) {
    return new OsmElement(
        one.refs().length > 0 ? one.refs() : other.refs(),
        one.locations().length > 0 ? one.locations() : other.locations(),
        one.centre() != Locations.NOWHERE ? one.centre() : other.centre(),
        one.tags().isEmpty() ? other.tags() : one.tags());
  }

  void forEach(Visitor visitor) {
    for (int position = 0; position < packed.size(); position++) {
      if (ids.first(position) == position) {
        visitor.visit(ids.get(position), OsmElement.unpack(packed.get(position)));
      }
    }
  }
}
