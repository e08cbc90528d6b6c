package io.stableshare.geo.read.geopackage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stableshare.api.InvalidInputException;
import io.stableshare.api.spi.GameSource;
import io.stableshare.geo.read.Scratch;
import io.stableshare.geo.spi.FeatureSink;
import io.stableshare.geo.spi.LayerSink;
import io.stableshare.geo.spi.MapFormat;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Optional;

/** GeoPackage, in which each table or view of features is a layer. */
public final class GeoPackageFormat implements MapFormat {
  private static final String LAYERS =
      """
      SELECT g.table_name, g.column_name, g.srs_id, s.organization, s.organization_coordsys_id, s.definition
      FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s USING (srs_id)
      ORDER BY g.table_name
      """;

  @Override
  public String id() {
    return "geopackage";
  }

  @Override
  public String description() {
    return "GeoPackage";
  }

  @Override
  public boolean recognises(GameSource source) {
    return new String(source.headBytes(), ISO_8859_1).startsWith("SQLite format 3\0");
  }

  @Override
  public void read(GameSource source, LayerSink layers) throws IOException {
    try (Scratch scratch = new Scratch();
        Connection database = ReadOnlyDatabase.open(scratch.fileOf(source), scratch);
        Statement query = database.createStatement();
        ResultSet tables = query.executeQuery(LAYERS)) {
      while (tables.next()) {
        String table = String.valueOf(tables.getString(1));
        Optional<FeatureSink> sink = layers.open(table);
        if (sink.isPresent()) {
          systemOf(tables).ifPresent(sink.get()::coordinateSystem);
          new FeatureTable(
                  source.name() + ", layer " + table, table, String.valueOf(tables.getString(2)))
              .read(database, sink.get());
        }
      }
    } catch (SQLException e) {
      throw (String.valueOf(e.getMessage()).contains("no such table: gpkg_")
              ? new InvalidInputException(
                  "this is an SQLite database, but not a GeoPackage of shapes. Export the layer as"
                      + " a GeoPackage.",
                  e)
              : ReadOnlyDatabase.explain(e))
          .at(source.name());
    }
  }

  private static Optional<String> systemOf(ResultSet table) throws SQLException {
    int id = table.getInt(3);
    String text = Objects.requireNonNullElse(table.getString(6), "undefined").strip();
    if (id == 0 || id == -1 || text.contains("\"Undefined ")) {
      return Optional.empty();
    }
    if (text.contains("[")) {
      return Optional.of(text);
    }
    String authority = Objects.requireNonNullElse(table.getString(4), "NONE");
    return authority.equalsIgnoreCase("NONE")
        ? Optional.empty()
        : Optional.of(authority + ":" + table.getInt(5));
  }
}
