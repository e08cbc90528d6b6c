package io.stableshare.geo.read;

import io.stableshare.api.InvalidInputException;
import java.util.Locale;

/** What no city's map exceeds. A file at all of these limits is still held in 512 MB. */
public final class MapLimits {
  /** Bytes in a file or an archive, after unpacking. */
  public static final long BYTES = 1L << 30;

  /** Features in the layers that are read from one file. */
  public static final int FEATURES = 2_000_000;

  /** Points in those features. A further part or ring counts as about one more. */
  public static final int POINTS = 10_000_000;

  /** Bytes in the attributes of those features. */
  public static final int ATTRIBUTE_BYTES = 100 << 20;

  /** Points in one feature. */
  public static final int FEATURE_POINTS = 1_000_000;

  /** Characters in the attributes of one feature. */
  public static final int FEATURE_TEXT = 1_000_000;

  /** Different names of attributes in a file. */
  public static final int ATTRIBUTE_NAMES = 50_000;

  /** Layers in a file, and files in an archive. */
  public static final int LAYERS = 10_000;

  /** Credits of one layer. */
  public static final int CREDITS = 100;

  private MapLimits() {}

  /** Refuses a count of something, such as "features", that is beyond its limit. */
  public static void require(long count, long limit, String what) {
    if (count > limit) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "there are more than %,d %s. Export only the area, layers and attributes that you"
                  + " need.",
              limit,
              what));
    }
  }

  /** Refuses one feature of so many points. */
  public static void requireFeaturePoints(long count) {
    require(count, FEATURE_POINTS, "points in one feature");
  }

  /** Refuses one feature with so many characters in its attributes. */
  public static void requireFeatureText(long count) {
    require(count, FEATURE_TEXT, "characters in the attributes of one feature");
  }
}
