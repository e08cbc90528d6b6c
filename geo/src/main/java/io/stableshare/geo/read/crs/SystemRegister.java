package io.stableshare.geo.read.crs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;

/** The lists of coordinate systems that come with proj4j. They are read when first needed. */
final class SystemRegister {
  private static final Pattern ENTRY = Pattern.compile("(?m)^# (.*)\\R<(\\d+)> (.*)<>");
  private static final Pattern STEREO_70 = Pattern.compile("Stereo[ _]?70");
  private static final String ROMANIA = "2.329,-147.042,-92.08,-0.309,0.325,0.497,5.69";
  private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113", "3785");
  private static final Map<String, ProjTerms> BY_DATUM = new HashMap<>();
  private static final Map<String, String> BY_CODE = new HashMap<>();

  /** Spellings of a datum's name, each with the one that stands for it here. */
  private static final List<Map.Entry<String, String>> SHORT_NAMES =
      List.of(
          Map.entry("worldgeodeticsystem", "wgs"),
          Map.entry("europeanterrestrialreferencesystem", "etrs"),
          Map.entry("northamericandatum", "nad"),
          Map.entry("northamerican", "nad"),
          Map.entry("europeandatum", "ed"),
          Map.entry("european", "ed"),
          Map.entry("southamerican", "sad"),
          Map.entry("australian", "agd"),
          Map.entry("newzealand", "nzgd"),
          Map.entry("hungarian", "hd"),
          Map.entry("deutscheshauptdreiecksnetz", "dhdn"),
          Map.entry("ordnancesurveyofgreatbritain", "osgb"),
          Map.entry("provisionalsamerican", "psad"),
          Map.entry("indonesian", "id"),
          Map.entry("reseaugeodesiquefrancais", "rgf"),
          Map.entry("reseaunationalbelge", "belge"),
          Map.entry("bd72", "belge72"),
          Map.entry("luref", "luxembourg30"),
          Map.entry("etrf2000poland", "etrs89"),
          Map.entry("etrf2000pl", "etrs89"),
          Map.entry("estonia97", "est97"),
          Map.entry("42adj58", "4258"),
          Map.entry("israel93", "israel"),
          Map.entry("bogota75", "bogota"),
          Map.entry("magnasirgas", "magna"),
          Map.entry("koreandatum", "korean"));

  static {
    load("EPSG");
    load("ESRI");
  }

  private SystemRegister() {}

  static Optional<ProjTerms> byCode(String authority, String code) {
    String name = authority.toUpperCase(Locale.ROOT) + ":" + code;
    // Esri's own codes are often given as EPSG's, and the other way round.
    String key =
        WEB_MERCATOR.contains(code)
            ? "EPSG:3857"
            : code.length() == 6 ? "ESRI:" + code : "EPSG:" + code;
    return Optional.ofNullable(BY_CODE.get(key)).map(text -> ProjTerms.parse(name, text));
  }

  /** Returns the geographic system of a datum, by any usual spelling of either's name. */
  static Optional<ProjTerms> byDatum(String name) {
    return Optional.ofNullable(BY_DATUM.get(datumKey(name)));
  }

  /** Returns the shift for a grid whose country has a better one than its datum's usual. */
  static Optional<String> shiftOfGrid(String name) {
    return Optional.of(ROMANIA).filter(shift -> STEREO_70.matcher(name).find());
  }

  /** Adds what the list lacks. Of two terms with one key, the later counts. */
  private static String amended(String name, String terms) {
    if (terms.startsWith("+proj=longlat") && name.endsWith("(Paris)")) {
      return terms + " +to_degree=0.9"; // These count in grads.
    } else if (name.startsWith("Korean 1985")) {
      return terms + " +towgs84=-115.8,474.99,674.11,1.16,-2.31,-1.63,6.43";
    }
    return terms + shiftOfGrid(name).map(shift -> " +towgs84=" + shift).orElse("");
  }

  private static String datumKey(String name) {
    String key =
        name.toLowerCase(Locale.ROOT)
            .replaceAll(
                "^(d|gcs)_|["
                    + " _(]+(ensemble|paris|ferro|rome|oslo|lisbon|bern|jakarta|madrid|brussels)\\)?$",
                "")
            .replaceAll("[^a-z0-9+]", "")
            .replaceAll("19(\\d\\d)", "$1");
    for (Map.Entry<String, String> names : SHORT_NAMES) {
      key = key.replace(names.getKey(), names.getValue());
    }
    return key;
  }

  private static void load(String authority) {
    String resource = "proj4/nad/" + authority.toLowerCase(Locale.ROOT);
    try (InputStream in = CRSFactory.class.getClassLoader().getResourceAsStream(resource)) {
      Matcher entry =
          ENTRY.matcher(
              new String(
                  Objects.requireNonNull(in, "proj4j-epsg is missing").readAllBytes(), ISO_8859_1));
      while (entry.find()) {
        String terms = amended(entry.group(1), entry.group(3));
        BY_CODE.put(authority + ":" + entry.group(2), terms);
        if (authority.equals("EPSG") && terms.startsWith("+proj=longlat")) {
          BY_DATUM.merge(
              datumKey(entry.group(1)),
              ProjTerms.parse(entry.group(1), terms),
              (first, other) -> first.has("pm") ? other : first);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
