package io.stableshare.geo.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.InvalidInputException;
import io.stableshare.geo.Layer;
import io.stableshare.geo.MapFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Envelope;

/** Whatever the damage, a reader gives sound degrees or its own message, and never trips. */
class DamagedMapsTest {
  private static final MapFiles FILES = MapFiles.standard();
  private static final Map<String, byte[]> SHAPEFILE =
      Map.of(
          "a.shp",
              ShapefileBytes.shp(
                  ShapefileBytes.parts(5, new double[] {500, 500, 500, 900, 900, 900, 500, 500})),
          "a.shx", ShapefileBytes.shx(100),
          "a.dbf", ShapefileBytes.dbf('N', 0, UTF_8, " 1.50"),
          "a.cpg", MapFixture.json("UTF-8"),
          "a.prj",
              MapFixture.json(
                  "PROJCS['a',GEOGCS['b',DATUM['D_MGI',SPHEROID['c',6377397.155,299.15]]],PROJECTION['Cassini'],PARAMETER['Central_Meridian',9],UNIT['m',1]]"));

  static byte[] damage(byte[] sound, Random random) {
    byte[] bytes = sound.clone();
    for (int k = random.nextInt(3); k >= 0; k--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? (byte) random.nextInt() : sound[random.nextInt(sound.length)];
    }
    return random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  static void assertReadOrExplained(Supplier<Layer> reading, Path file) {
    try {
      assertTrue(
          reading.get().features().stream()
              .allMatch(
                  feature ->
                      new Envelope(-180, 180, -90, 90)
                          .covers(feature.shape().getEnvelopeInternal())));
    } catch (InvalidInputException refusal) {
      assertTrue(refusal.getMessage().startsWith(file.toString()), refusal.getMessage());
      assertFalse(refusal.getMessage().contains("after all"), refusal.getMessage());
    }
  }

  private static void check(String name, Map<String, byte[]> parts) throws IOException {
    try (Scratch scratch = new Scratch()) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        Files.write(scratch.resolve(part.getKey()), part.getValue());
      }
      Path file = scratch.resolve(name);
      assertReadOrExplained(() -> FILES.read(file).layer("*"), file);
    }
  }

  @Property(tries = 400, seed = "1")
  void shapefile(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Map<String, byte[]> parts = new TreeMap<>(SHAPEFILE);
    parts.compute(
        List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
        (name, bytes) -> damage(bytes, random));
    check("a.shp", parts);
  }

  @Property(tries = 100, seed = "2")
  void archive(@ForAll long seed) throws IOException {
    check("a.zip", Map.of("a.zip", damage(MapFixture.zip(UTF_8, SHAPEFILE), new Random(seed))));
  }

  @Property(tries = 400, seed = "3")
  void geoJson(@ForAll long seed) throws IOException {
    byte[] sound =
        MapFixture.json(
            "{'type':'FeatureCollection','features':[{'type':'Feature','properties':{'a':[1,{}]},'geometry':"
                + MapFixture.LINE
                + "}]}");
    check("a.json", Map.of("a.json", damage(sound, new Random(seed))));
  }
}
