package io.stableshare.geo.read.osm;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A node, way or relation, without its id.
 *
 * @param refs the nodes of a way, or the ways of a relation
 * @param locations of a way's nodes if it carries them itself, or else none
 * @param centre a node's location, or what Overpass gives in place of an outline, or nowhere
 */
@SuppressWarnings("ArrayRecordComponent") // Millions pass through, and none is compared.
record OsmElement(long[] refs, long[] locations, long centre, Map<String, String> tags) {
  static final long[] NONE = {};

  OsmElement withoutTags() {
    return new OsmElement(refs, locations, centre, Map.of());
  }

  /** Returns a form that takes a fraction of the memory. Equal elements give equal bytes. */
  byte[] pack() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes, 128);
    try {
      writeSteps(refs, out);
      writeSteps(locations, out);
      out.writeSInt64NoTag(centre - Locations.NOWHERE);
      for (Map.Entry<String, String> tag : new TreeMap<>(tags).entrySet()) {
        out.writeStringNoTag(tag.getKey());
        out.writeStringNoTag(tag.getValue());
      }
      out.flush();
    } catch (IOException e) {
      throw new IllegalStateException("memory cannot fail to be written", e);
    }
    return bytes.toByteArray();
  }

  static OsmElement unpack(byte[] packed) {
    CodedInputStream in = CodedInputStream.newInstance(packed);
    try {
      long[] refs = readSteps(in);
      long[] locations = readSteps(in);
      long centre = in.readSInt64() + Locations.NOWHERE;
      Map<String, String> tags = new HashMap<>();
      while (!in.isAtEnd()) {
        // The same few keys are in every feature.
        tags.put(in.readString().intern(), in.readString());
      }
      return new OsmElement(refs, locations, centre, tags);
    } catch (IOException e) {
      throw new IllegalStateException("an element was packed wrongly", e);
    }
  }

  private static void writeSteps(long[] values, CodedOutputStream out) throws IOException {
    out.writeUInt32NoTag(values.length);
    long previous = 0;
    for (long value : values) {
      out.writeSInt64NoTag(value - previous);
      previous = value;
    }
  }

  private static long[] readSteps(CodedInputStream in) throws IOException {
    long[] values = new long[in.readUInt32()];
    long value = 0;
    for (int k = 0; k < values.length; k++) {
      value += in.readSInt64();
      values[k] = value;
    }
    return values;
  }
}
