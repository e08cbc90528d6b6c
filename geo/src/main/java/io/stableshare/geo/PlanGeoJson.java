package io.stableshare.geo;

import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.geo.write.PlanFeatures;
import java.io.IOException;
import java.io.Writer;

/** Writes a plan as the result format "geojson" does. */
public final class PlanGeoJson {
  private PlanGeoJson() {}

  /** Writes a profile with its shares, and flushes the writer. */
  public static void write(Writer writer, Profile profile, Shares shares) throws IOException {
    PlanFeatures.write(writer, profile, shares);
  }
}
