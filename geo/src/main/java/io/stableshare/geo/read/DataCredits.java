package io.stableshare.geo.read;

import java.util.Locale;
import java.util.Set;

/** Whom data must be credited to. */
public final class DataCredits {
  public static final String OPEN_STREET_MAP = "© OpenStreetMap contributors, ODbL";

  private static final Set<String> OPEN_STREET_MAP_IDS =
      Set.of("osm_id", "osm_way_id", "osmid", "@id");

  private DataCredits() {}

  /** Returns whether exports from OpenStreetMap have an attribute of this name. */
  static boolean marksOpenStreetMap(String attribute) {
    return OPEN_STREET_MAP_IDS.contains(attribute.toLowerCase(Locale.ROOT));
  }

  /** Returns the credit for a file's own notice, of which OpenStreetMap has many wordings. */
  public static String of(String notice) {
    return notice
                .toLowerCase(Locale.ROOT)
                .contains("www.openstreetmap.org. the data is made available")
            || notice.matches(
                "(?i)\\W*(c\\W+)?((map )?data\\W+)?openstreetmap\\W*(contributors)?\\W*(odbl.*)?")
        ? OPEN_STREET_MAP
        : notice.strip();
  }
}
