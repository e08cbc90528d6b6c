package io.stableshare.geo.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.api.spi.GameSource;
import io.stableshare.geo.MapFile;
import io.stableshare.geo.MapFiles;
import io.stableshare.geo.spi.FeatureSink;
import io.stableshare.geo.spi.LayerSink;
import io.stableshare.geo.spi.MapFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class MapFilesTest extends MapFixture {
  private Path town() throws IOException {
    return write(
        "town.zip",
        zip(
            Charset.forName("IBM437"),
            Map.of(
                "../../straße.json", json(LINE),
                "gis/paths.json", json(LINE),
                "houses.json", json(POINT),
                "broken.json", json("{'type':"),
                "__MACOSX/houses.json", json(POINT),
                "readme", json("Hello"))));
  }

  @Test
  void choosesTheOnlyLayerOfAKindDespiteABrokenOne() throws IOException {
    MapFile map = files.read(town());
    assertEquals(Set.of("straße", "paths", "houses", "broken"), Set.copyOf(map.layerNames()));
    assertEquals(List.of("POINT (9 54)"), shapes(map.places()));
    assertNoted("Took the layer \"houses\"", "Could not read \"broken\"");
    assertRefused(() -> map.layer("broken"), "town.zip/broken.json, line 1", "cut off");
  }

  @Test
  void refusesToChooseBetweenLayersAndItsAdviceWorks() throws IOException {
    Path town = town();
    assertRefused(
        () -> files.read(town).lines(), "2 layers have lines", "\"paths\"", town + "#straße");
    assertEquals(1, files.read(town + "#straße").lines().features().size());
    assertRefused(() -> files.read(town + "#path"), "Did you mean \"paths\"?");
    assertRefused(() -> files.read(town + "#*").lines(), "broken.json");
    assertRefused(() -> files.read(town, "houses").lines(), "no lines", "1 point");
  }

  @Test
  void mergesLayersAndPrefersAFileWithAHash() throws IOException {
    Path both =
        write("a#b", zip(UTF_8, Map.of("x/roads.json", json(LINE), "y/roads.json", json(LINE))));
    write("a", json(POINT));
    assertEquals(List.of("x/roads.json", "y/roads.json"), files.read(both.toString()).layerNames());
    assertEquals(2, files.read(both + "#*").lines().features().size());
  }

  @Test
  void takesCollectionsApartAndCountsTheRest() throws IOException {
    MapFile map =
        files.read(
            geoJson(
                "{'type':'GeometryCollection','geometries':[%s,%s,%s]}%s"
                    .formatted(LINE, POINT, LINE, POINT)));
    assertEquals(List.of("MULTILINESTRING ((9 54, 9.1 54), (9 54, 9.1 54))"), shapes(map.lines()));
    assertNoted("Left out 2 points");
  }

  @Test
  void holdsAnArchiveToTheSizesThatItDeclares() throws IOException {
    ByteBuffer zip =
        ByteBuffer.wrap(zip(UTF_8, Map.of("a.json", json(POINT)))).order(ByteOrder.LITTLE_ENDIAN);
    int size = new String(zip.array(), ISO_8859_1).indexOf("PK\1\2") + 24;
    assertRefused(
        () -> files.read(write("a.zip", zip.putInt(size, Integer.MAX_VALUE).array())),
        "more than 1,073,741,824 bytes");
    assertRefused(
        () -> files.read(write("a.zip", zip.putInt(size, 5).array())), "archive is damaged");
  }

  private record Stub(Consumer<FeatureSink> reading) implements MapFormat {
    @Override
    public String id() {
      return "stub";
    }

    @Override
    public boolean recognises(GameSource source) {
      return true;
    }

    @Override
    public void read(GameSource source, LayerSink layers) {
      layers.open("").ifPresent(reading);
    }
  }

  @Test
  void explainsALibrarysException() throws IOException {
    Path file = geoJson("");
    MapFiles failing = MapFiles.of(List.of(new Stub(sink -> List.of().iterator().next())));
    assertRefused(() -> failing.read(file), "map.json: the file is damaged");
  }

  @Test
  void stopsAFormatAtTheLimit() throws IOException {
    Path file = geoJson("");
    Geometry point = Shapes.FACTORY.createPoint(new Coordinate(9, 54));
    Map<String, String> megabyte = Map.of("text", "x".repeat(1 << 20));
    MapFiles large =
        MapFiles.of(
            List.of(
                new Stub(
                    sink ->
                        IntStream.range(0, 200)
                            .forEach(k -> sink.add("row " + (k + 1), point, megabyte)))));
    assertRefused(() -> large.read(file), "map.json, row 100", "bytes of attributes");
  }
}
