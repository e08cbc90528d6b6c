package io.stableshare.geo.read;

/** What the layers of one file have used of the limits that they share. */
final class Allowance {
  private long features;
  private long points;
  private long attributeBytes;
  private long names;
  private long layers;
  private boolean exceeded;

  void spendFeature(long morePoints, long moreBytes) {
    require(++features, MapLimits.FEATURES, "features");
    points += morePoints;
    require(points, MapLimits.POINTS, "points");
    spendText(moreBytes);
  }

  void spendName(String name) {
    require(++names, MapLimits.ATTRIBUTE_NAMES, "names of attributes");
    spendText(name.length());
  }

  void spendLayer() {
    require(++layers, MapLimits.LAYERS, "layers");
  }

  /** Returns whether a limit was passed, which is a fault of the file and not of one layer. */
  boolean isExceeded() {
    return exceeded;
  }

  private void spendText(long bytes) {
    attributeBytes += bytes;
    require(attributeBytes, MapLimits.ATTRIBUTE_BYTES, "bytes of attributes");
  }

  private void require(long count, long limit, String what) {
    exceeded |= count > limit;
    MapLimits.require(count, limit, what);
  }
}
