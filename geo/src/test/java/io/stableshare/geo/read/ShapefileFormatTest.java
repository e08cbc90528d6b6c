package io.stableshare.geo.read;

import static io.stableshare.geo.read.ShapefileBytes.dbf;
import static io.stableshare.geo.read.ShapefileBytes.parts;
import static io.stableshare.geo.read.ShapefileBytes.point;
import static io.stableshare.geo.read.ShapefileBytes.shp;
import static io.stableshare.geo.read.ShapefileBytes.shx;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.geo.Layer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class ShapefileFormatTest extends MapFixture {
  private static final byte[] ONE_ROW = dbf('C', 0, UTF_8, " a");

  private Path shapefile(byte[] table, byte[]... records) throws IOException {
    write("a.dbf", table);
    return write("a.shp", shp(records));
  }

  private static double[] square(double low, double high) {
    return new double[] {low, low, low, high, high, high, high, low, low, low};
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          N | 0   | ''        | UTF-8        | 123456789012345678901 | 123456789012345678901
          N | 0   | ''        | UTF-8        | 1200.000              | 1200
          F | 0   | ''        | UTF-8        | 0.50                  | 0.5
          N | 0   | ''        | UTF-8        | *****                 |
          D | 0   | ''        | UTF-8        | 20240229              | 2024-02-29
          C | 0   | ''        | UTF-8        | 007 Straße            | 007 Straße
          C | 87  | ''        | windows-1252 | Café                  | Café
          C | 201 | ''        | windows-1251 | Мир                   | Мир
          C | 201 | ANSI 1250 | windows-1250 | Łódź                  | Łódź
          C | 0   | 88592     | ISO-8859-2   | Łódź                  | Łódź
          C | 0   | 932       | windows-31j  | 東京                  | 東京
          """)
  void readsValues(
      char type, int language, String cpg, Charset charset, String stored, String expected)
      throws IOException {
    write("a.cpg", cpg.getBytes(UTF_8));
    Layer layer =
        files.read(shapefile(dbf(type, language, charset, " " + stored), point(9, 54))).places();
    assertEquals(expected, layer.features().get(0).attributes().get("v"));
    assertEquals(language == 87 ? 1 : 0, notes.size());
  }

  @Test
  void findsHolesAndIslandsWhateverWayTheyRun() throws IOException {
    Path file =
        shapefile(ONE_ROW, parts(15, square(1, 8), square(20, 21), square(0, 9), square(2, 4)));
    Geometry shape = files.read(file).places().features().get(0).shape();
    assertEquals(3, shape.getNumGeometries());
    assertEquals(81 - 49 + 4 + 1, shape.getArea());
  }

  @Test
  void followsTheIndexAndSkipsDeletedRecords() throws IOException {
    write("a.shx", shx(156, 128, 100));
    Layer layer =
        files
            .read(
                shapefile(
                    dbf('C', 0, UTF_8, " a", "*b", " c"), point(1, 1), point(2, 2), point(3, 3)))
            .places();
    assertEquals(List.of("POINT (3 3)", "POINT (1 1)"), shapes(layer));
    assertTrue(layer.features().get(1).place().endsWith("a.shp, feature 3"));
  }

  @Test
  void readsUpperCaseNamesInAFolderAndAnArchive() throws IOException {
    Map<String, byte[]> parts =
        Map.of("A.SHP", shp(point(500000, 0)), "A.DBF", ONE_ROW, "A.PRJ", json("EPSG:25832"));
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      write(part.getKey(), part.getValue());
    }
    for (Path whole : List.of(folder, write("all.zip", zip(UTF_8, parts)))) {
      assertEquals(
          9, files.read(whole, "A").places().features().get(0).shape().getCoordinate().x, 1e-9);
    }
  }

  @Test
  void refusesPartsThatAreMissingOrDoNotMatch() {
    assertRefused(
        () -> files.read(write("a.shp", shp(point(1, 1)))),
        ".dbf file of the same name is missing");
    assertRefused(
        () -> files.read(shapefile(ONE_ROW, point(1, 1), point(2, 2))),
        "feature 2",
        "different numbers");
    assertRefused(() -> files.read(folder.resolve("a.dbf")), "Name \"a.shp\"");
    assertRefused(
        () -> files.read(shapefile(ONE_ROW, parts(3, new double[] {1, 2}))),
        "feature 1",
        "only the point (1, 2)");
  }
}
