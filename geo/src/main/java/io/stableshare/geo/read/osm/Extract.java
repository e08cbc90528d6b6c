package io.stableshare.geo.read.osm;

import io.stableshare.api.InvalidInputException;
import java.util.Map;

/** What is kept of a file until its end, since a way may come before its nodes. */
final class Extract {
  /** A node takes 16 bytes. Together the limits fit a heap of 512 MB. */
  static final int MOST_NODES = 12_000_000;

  static final int MOST_WAYS = 2_000_000;
  private static final int MOST_PACKED_BYTES = 128 << 20;

  /** Nodes, members or tags of one element. OpenStreetMap itself allows 32,000 at most. */
  private static final int MOST_PARTS = 100_000;

  private static final String CUT_OUT =
      "Cut out the area that you need: osmium extract --bbox WEST,SOUTH,EAST,NORTH FILE -o"
          + " part.osm.pbf";

  final ElementTable buildingNodes = new ElementTable("node");
  final ElementTable ways = new ElementTable("way");
  final ElementTable buildingRelations = new ElementTable("relation");

  private final boolean wantsStreets;
  private final boolean wantsBuildings;
  private final IdColumn nodeIds = new IdColumn();
  private final LongColumn nodeLocations = new LongColumn();
  private int wayCount;
  private long packedBytes;

  Extract(boolean wantsStreets, boolean wantsBuildings) {
    this.wantsStreets = wantsStreets;
    this.wantsBuildings = wantsBuildings;
  }

  void addNode(long id, long location, Map<String, String> tags) {
    if (location != Locations.NOWHERE) {
      requireAtMost(MOST_NODES, nodeIds.size() + 1, "nodes");
      nodeIds.add(id);
      nodeLocations.add(location);
    }
    if (wantsBuildings && OsmTags.isBuildingNode(tags)) {
      keep(buildingNodes, id, new OsmElement(OsmElement.NONE, OsmElement.NONE, location, tags));
    }
  }

  void addWay(long id, OsmElement way) {
    requireAtMost(MOST_WAYS, ++wayCount, "ways");
    if ((wantsStreets && OsmTags.isStreet(way.tags()))
        || (wantsBuildings && OsmTags.isBuilding(way.tags()))) {
      keep(ways, id, way);
    } else {
      // It may be the wall of a relation, or the bare copy of a street.
      keep(ways, id, way.withoutTags());
    }
  }

  void addRelation(long id, OsmElement relation) {
    if (wantsBuildings && OsmTags.isBuildingRelation(relation.tags())) {
      keep(buildingRelations, id, relation);
    }
  }

  private void keep(ElementTable table, long id, OsmElement element) {
    packedBytes += table.add(id, element);
    if (packedBytes > MOST_PACKED_BYTES) {
      throw new InvalidInputException(
          "the file's ways and tags take more than %d MiB. %s"
              .formatted(MOST_PACKED_BYTES >> 20, CUT_OUT));
    }
  }

  /** Ends the reading. */
  void complete() {
    for (int position = 0; position < nodeIds.size(); position++) {
      if (nodeLocations.get(nodeIds.first(position)) != nodeLocations.get(position)) {
        throw twoVersions("node", nodeIds.get(position));
      }
    }
    buildingNodes.mergeCopies();
    ways.mergeCopies();
    buildingRelations.mergeCopies();
  }

  /** Returns where each node of a way lies, which may be nowhere. */
  long[] locate(OsmElement way) {
    long[] locations = new long[Math.max(way.refs().length, way.locations().length)];
    for (int k = 0; k < locations.length; k++) {
      locations[k] = k < way.locations().length ? way.locations()[k] : Locations.NOWHERE;
      if (locations[k] == Locations.NOWHERE && k < way.refs().length) {
        int position = nodeIds.find(way.refs()[k]);
        locations[k] =
            position == IdColumn.ABSENT ? Locations.NOWHERE : nodeLocations.get(position);
      }
    }
    return locations;
  }

  private static void requireAtMost(int limit, int count, String what) {
    if (count > limit) {
      throw new InvalidInputException(
          "the file has more than %d %s. %s".formatted(limit, what, CUT_OUT));
    }
  }

  static void requireFewParts(int count) {
    if (count > MOST_PARTS) {
      throw new InvalidInputException(
          "an element has more than %d nodes, members or tags. Split it.".formatted(MOST_PARTS));
    }
  }

  static InvalidInputException twoVersions(String kind, long id) {
    return history("%s %d is there in two versions".formatted(kind, id));
  }

  static InvalidInputException history(String sign) {
    return new InvalidInputException(
        sign
            + ", so this is not the map of one day. Download a current extract, or keep the newest"
            + " versions: osmium time-filter FILE -o now.osm.pbf");
  }
}
