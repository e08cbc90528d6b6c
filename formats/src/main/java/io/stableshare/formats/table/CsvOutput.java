package io.stableshare.formats.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes a table that a spreadsheet opens without taking any name for a formula. */
public final class CsvOutput {
  private static final String FORMULA_MARKS = "=+-@＝＋－＠";

  private CsvOutput() {}

  /** Writes strings as text and all other cells, which are numbers, as they print. */
  public static void write(Writer writer, List<String> header, Stream<List<Object>> rows)
      throws IOException {
    CsvWriter csv = CsvWriter.builder().build(writer);
    try {
      csv.writeRecord(header);
      rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(CsvOutput::cell).toList()));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    csv.flush();
  }

  private static String cell(Object value) {
    if (!(value instanceof String text)) {
      return value.toString();
    }
    // Spreadsheets skip blanks before they look for a formula.
    String visible = text.stripLeading();
    return !visible.isEmpty() && FORMULA_MARKS.indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
  }
}
