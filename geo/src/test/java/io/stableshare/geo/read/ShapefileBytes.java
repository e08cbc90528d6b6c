package io.stableshare.geo.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Writes the parts of small shapefiles. */
final class ShapefileBytes {
  private ShapefileBytes() {}

  /**
   * Returns a record of lines or rings, each given as x, y, x, y and so on, with room for heights.
   */
  static byte[] parts(int type, double[]... parts) {
    int points = Arrays.stream(parts).mapToInt(part -> part.length / 2).sum();
    ByteBuffer out =
        ByteBuffer.allocate(60 + 4 * parts.length + 24 * points).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(type).position(36).putInt(parts.length).putInt(points);
    int start = 0;
    for (double[] part : parts) {
      out.putInt(start);
      start += part.length / 2;
    }
    Arrays.stream(parts).flatMapToDouble(Arrays::stream).forEach(out::putDouble);
    return out.array();
  }

  static byte[] point(double x, double y) {
    return ByteBuffer.allocate(20)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(1)
        .putDouble(x)
        .putDouble(y)
        .array();
  }

  static byte[] shp(byte[]... records) {
    ByteBuffer out =
        ByteBuffer.allocate(
            100 + Arrays.stream(records).mapToInt(record -> record.length + 8).sum());
    putHeader(out);
    for (int k = 0; k < records.length; k++) {
      out.putInt(k + 1).putInt(records[k].length / 2).put(records[k]);
    }
    return out.array();
  }

  static byte[] shx(int... offsets) {
    ByteBuffer out = ByteBuffer.allocate(100 + 8 * offsets.length);
    putHeader(out);
    Arrays.stream(offsets).forEach(offset -> out.putInt(offset / 2).putInt(0));
    return out.array();
  }

  private static void putHeader(ByteBuffer out) {
    out.putInt(9994).putInt(24, out.capacity() / 2).position(100);
  }

  /**
   * Returns a table of one field, "v". Each row starts with a space, or a star if it is deleted.
   */
  static byte[] dbf(char type, int language, Charset charset, String... rows) {
    ByteBuffer out = ByteBuffer.allocate(65 + 31 * rows.length).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(3)
        .putInt(rows.length)
        .putShort((short) 65)
        .putShort((short) 31)
        .put(29, (byte) language);
    out.put(32, (byte) 'v').put(43, (byte) type).put(48, (byte) 30).put(64, (byte) 13).position(65);
    Arrays.stream(rows).forEach(row -> out.put((row + " ".repeat(31)).getBytes(charset), 0, 31));
    return out.array();
  }
}
