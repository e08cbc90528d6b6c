package io.stableshare.geo.read.osm;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Collects the nodes, ways and relations of one block of a PBF file. */
final class PbfElements {
  private static final double NANODEGREES = 1e9;

  private final Osmformat.PrimitiveBlock block;
  private final Extract extract;
  private final List<String> strings;

  PbfElements(Osmformat.PrimitiveBlock block, Extract extract) {
    this.block = block;
    this.extract = extract;
    strings = block.getStringtable().getSList().stream().map(ByteString::toStringUtf8).toList();
  }

  void collect() {
    if (block.getGranularity() <= 0) {
      throw PbfBlobs.damaged("its granularity is " + block.getGranularity());
    }
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      group.getNodesList().forEach(this::addNode);
      addDenseNodes(group.getDense());
      group.getWaysList().forEach(this::addWay);
      group.getRelationsList().forEach(this::addRelation);
    }
  }

  private void addNode(Osmformat.Node node) {
    if (isVisible(node.getInfo())) {
      extract.addNode(
          node.getId(),
          location(node.getLon(), node.getLat()),
          tags(node.getKeysList(), node.getValsList()));
    }
  }

  private void addDenseNodes(Osmformat.DenseNodes nodes) {
    requireSameLength(nodes.getIdCount(), nodes.getLonCount());
    requireSameLength(nodes.getIdCount(), nodes.getLatCount());
    Osmformat.DenseInfo info = nodes.getDenseinfo();
    long id = 0;
    long lon = 0;
    long lat = 0;
    int next = 0;
    for (int k = 0; k < nodes.getIdCount(); k++) {
      id += nodes.getId(k);
      lon += nodes.getLon(k);
      lat += nodes.getLat(k);
      Map<String, String> tags = new HashMap<>();
      // Keys and values alternate, and a zero ends those of each node.
      for (; next < nodes.getKeysValsCount() && nodes.getKeysVals(next) != 0; next += 2) {
        if (next + 1 == nodes.getKeysValsCount()) {
          throw PbfBlobs.damaged("a tag has no value");
        }
        tags.put(string(nodes.getKeysVals(next)), string(nodes.getKeysVals(next + 1)));
      }
      next++;
      if (k >= info.getVisibleCount() || info.getVisible(k)) {
        extract.addNode(id, location(lon, lat), tags);
      }
    }
  }

  private void addWay(Osmformat.Way way) {
    long[] refs = sums(way.getRefsCount(), way::getRefs);
    long[] lons = sums(way.getLonCount(), way::getLon);
    long[] lats = sums(way.getLatCount(), way::getLat);
    requireSameLength(lons.length, lats.length);
    if (lons.length > 0) {
      requireSameLength(lons.length, refs.length);
    }
    long[] locations = new long[lons.length];
    for (int k = 0; k < locations.length; k++) {
      // Osmium gives a node that it lacks a location beyond the earth.
      boolean isKnown = Locations.isOnEarth(longitude(lons[k]), latitude(lats[k]));
      locations[k] = isKnown ? location(lons[k], lats[k]) : Locations.NOWHERE;
    }
    if (isVisible(way.getInfo())) {
      Map<String, String> tags = tags(way.getKeysList(), way.getValsList());
      extract.addWay(way.getId(), new OsmElement(refs, locations, Locations.NOWHERE, tags));
    }
  }

  private void addRelation(Osmformat.Relation relation) {
    long[] members = sums(relation.getMemidsCount(), relation::getMemids);
    requireSameLength(members.length, relation.getTypesCount());
    long[] ways =
        IntStream.range(0, members.length)
            .filter(k -> relation.getTypes(k) == Osmformat.Relation.MemberType.WAY)
            .mapToLong(k -> members[k])
            .toArray();
    if (isVisible(relation.getInfo())) {
      Map<String, String> tags = tags(relation.getKeysList(), relation.getValsList());
      extract.addRelation(
          relation.getId(), new OsmElement(ways, OsmElement.NONE, Locations.NOWHERE, tags));
    }
  }

  private static boolean isVisible(Osmformat.Info info) {
    return !info.hasVisible() || info.getVisible();
  }

  private static long[] sums(int count, IntToLongFunction steps) {
    Extract.requireFewParts(count);
    long[] sums = new long[count];
    long sum = 0;
    for (int k = 0; k < count; k++) {
      sum += steps.applyAsLong(k);
      sums[k] = sum;
    }
    return sums;
  }

  private long location(long lon, long lat) {
    return Locations.of(longitude(lon), latitude(lat));
  }

  private double longitude(long steps) {
    return (block.getLonOffset() + (double) block.getGranularity() * steps) / NANODEGREES;
  }

  private double latitude(long steps) {
    return (block.getLatOffset() + (double) block.getGranularity() * steps) / NANODEGREES;
  }

  private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
    requireSameLength(keys.size(), values.size());
    Map<String, String> tags = new HashMap<>();
    for (int k = 0; k < keys.size(); k++) {
      tags.put(string(keys.get(k)), string(values.get(k)));
    }
    return tags;
  }

  private String string(int position) {
    if (position < 0 || position >= strings.size()) {
      throw PbfBlobs.damaged("it has no text number " + position);
    }
    return strings.get(position);
  }

  private static void requireSameLength(int one, int other) {
    if (one != other) {
      throw PbfBlobs.damaged(
          "lists that belong together have %d and %d entries".formatted(one, other));
    }
  }
}
