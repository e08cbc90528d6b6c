package io.stableshare.geo.write;

import io.stableshare.api.LonLat;
import java.util.ArrayList;
import java.util.List;

/** Cuts lines at the 180th meridian, which a map program would otherwise draw around the globe. */
final class DateLine {
  private DateLine() {}

  static List<List<LonLat>> cut(List<LonLat> line) {
    List<List<LonLat>> parts = new ArrayList<>();
    List<LonLat> part = new ArrayList<>(List.of(line.get(0)));
    for (int k = 1; k < line.size(); k++) {
      LonLat from = line.get(k - 1);
      LonLat to = line.get(k);
      if (Math.abs(to.longitude() - from.longitude()) > 180) {
        double before = 180 - Math.abs(from.longitude());
        double after = 180 - Math.abs(to.longitude());
        double fraction = before == 0 ? 0 : before / (before + after);
        double latitude = from.latitude() + fraction * (to.latitude() - from.latitude());
        part.add(new LonLat(Math.copySign(180, from.longitude()), latitude));
        parts.add(part);
        part = new ArrayList<>(List.of(new LonLat(Math.copySign(180, to.longitude()), latitude)));
      }
      part.add(to);
    }
    parts.add(part);
    return parts;
  }
}
