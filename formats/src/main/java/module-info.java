import org.jspecify.annotations.NullMarked;

/** Readers and writers for games, profiles and results. */
@NullMarked
@SuppressWarnings("module") // The modules that share the internals are compiled later.
module io.stableshare.formats {
  requires transitive io.stableshare.api;
  requires io.stableshare.matroid;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires org.jgrapht.io;
  requires tools.jackson.core;

  exports io.stableshare.formats;
  exports io.stableshare.formats.graphml to
      io.stableshare.geo;
  exports io.stableshare.formats.json to
      io.stableshare.geo;
  exports io.stableshare.formats.table to
      io.stableshare.formats.xlsx,
      io.stableshare.geo;
  exports io.stableshare.formats.text to
      io.stableshare.formats.xlsx,
      io.stableshare.geo;
  exports io.stableshare.formats.xml to
      io.stableshare.geo;

  // GameFiles.standard() offers a file to every format on the module path.
  uses io.stableshare.api.spi.GameFormat;

  // Workbooks.open() looks for the xlsx plugin once it meets a workbook.
  uses io.stableshare.formats.table.WorkbookFormat;

  provides io.stableshare.api.spi.GameFormat with
      io.stableshare.formats.json.JsonFormat,
      io.stableshare.formats.benchmark.StpFormat,
      io.stableshare.formats.benchmark.OrLibrarySteinerFormat,
      io.stableshare.formats.benchmark.OrLibraryFacilitiesFormat,
      io.stableshare.formats.benchmark.UflLibFormat,
      io.stableshare.formats.csv.CsvFormat,
      io.stableshare.formats.graphml.GraphmlFormat;
}
