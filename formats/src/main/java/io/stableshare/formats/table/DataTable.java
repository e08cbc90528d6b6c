package io.stableshare.formats.table;

import io.stableshare.api.InvalidInputException;
import io.stableshare.api.spi.GameSource;
import io.stableshare.formats.text.Messages;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grid whose columns have their meanings. Its rows can be streamed any number of times. */
public final class DataTable {
  private static final Set<String> NUMERIC = Set.of("cost", "delay", "weight", "needs", "x", "y");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)((grand|sub)[ -]?)?(totals?|totaal|totale|sum|summe|suma|somme|gesamt) ?:?");

  private final TableHeader header;
  private final Map<String, Integer> columns;
  private final int[] required;
  private final TableNumbers numbers;
  private final int width;
  private final boolean namesSeveral;
  private boolean notedHiddenRows;

  private DataTable(TableHeader header, Map<String, Integer> columns, int[] required, int[] numeric)
      throws IOException {
    this.header = header;
    this.columns = columns;
    this.required = required;
    numbers = new TableNumbers(header, numeric);
    width = header.width();
    namesSeveral = columns.keySet().stream().filter(name -> !NUMERIC.contains(name)).count() > 1;
    checkTitle(numeric);
  }

  /**
   * Returns a table of which every column is read, by its position.
   *
   * @param required the positions that every row must fill
   * @param numeric the positions that hold numbers
   */
  public static DataTable whole(TableHeader header, int[] required, int[] numeric)
      throws IOException {
    return new DataTable(header, Map.of(), required, numeric);
  }

  /**
   * Returns a table of which the named and the numeric columns are read, and notes the others.
   *
   * @param columns positions by name
   */
  public static DataTable of(
      TableHeader header, Map<String, Integer> columns, int[] required, int[] numeric)
      throws IOException {
    DataTable table = new DataTable(header, columns, required, numeric);
    Set<Integer> read = new HashSet<>(columns.values());
    Arrays.stream(numeric).forEach(read::add);
    List<String> ignored =
        IntStream.range(0, header.width())
            .filter(k -> !read.contains(k))
            .mapToObj(header.names()::get)
            .toList();
    if (!ignored.isEmpty()) {
      header.grid().note("These columns were ignored: " + TableHeader.list(ignored) + ".");
    }
    return table;
  }

  public static DataTable of(GameSource source, List<String> required, List<String> optional)
      throws IOException {
    return of(TableHeader.find(source, required), required, optional);
  }

  public static DataTable of(TableHeader header, List<String> required, List<String> optional)
      throws IOException {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (String name : Stream.concat(required.stream(), optional.stream()).toList()) {
      int position = header.position(name);
      if (position >= 0) {
        columns.put(name, position);
      } else if (required.contains(name)) {
        throw header.fault(
            "there is no column \"%s\" among %s. Add it, or give a column exactly that name."
                .formatted(name, TableHeader.list(header.names())));
      } else {
        refuseMisspelt(header, name);
      }
    }
    return of(
        header,
        columns,
        required.stream().mapToInt(header::position).toArray(),
        columns.keySet().stream().filter(NUMERIC::contains).mapToInt(header::position).toArray());
  }

  private static void refuseMisspelt(TableHeader header, String optional) {
    for (String name : header.names()) {
      if (Spelling.resembles(Spelling.fold(name), optional)) {
        throw header.fault(
            ("column %s would be ignored. Did you mean \"%s\"? If not, remove it or give it a less"
                    + " similar name.")
                .formatted(Messages.quote(name), optional));
      }
    }
  }

  /**
   * Sorting a whole sheet moves its header down among the data, which must not pass for a title.
   */
  private void checkTitle(int[] numeric) throws IOException {
    boolean titled = false;
    Grid grid = header.grid();
    try (RowCursor rows = grid.open()) {
      while (rows.next() && rows.number() < header.row()) {
        List<GridCell> cells = rows.cells();
        if ((cells.size() >= width || grid.separator().isEmpty())
            && fillsRequired(cells)
            && (required.length > 2
                || Arrays.stream(numeric)
                    .anyMatch(k -> TypedNumber.isNumber(GridCell.at(cells, k).text())))) {
          throw new InvalidInputException(
                  "this row looks like data, but stands above the header in %s. Move it below the header, or remove it."
                      .formatted(grid.rowName(header.row())))
              .at(grid.place(rows.number()));
        }
        titled |= !Spelling.fold(cells.get(0).text()).startsWith("sep=");
      }
    }
    if (titled) {
      grid.note("The text above the header in " + grid.rowName(header.row()) + " was ignored.");
    }
  }

  private boolean fillsRequired(List<GridCell> cells) {
    return Arrays.stream(required).noneMatch(k -> GridCell.at(cells, k).isEmpty());
  }

  /** Hands over each row, adding its place to the faults of the action. */
  public void forEach(Consumer<TableRow> action) throws IOException {
    Grid grid = header.grid();
    boolean separated = grid.separator().isPresent();
    int firstWidth = 0;
    int firstRow = 0;
    try (RowCursor rows = header.body()) {
      while (rows.next()) {
        List<GridCell> cells = rows.cells();
        if (firstWidth == 0) {
          firstWidth = cells.size();
          firstRow = rows.number();
        } else if (separated
            && cells.size() >= width
            && firstWidth > Math.max(cells.size(), header.names().size())) {
          throw tooWide(firstWidth).at(grid.place(firstRow));
        }
        noteIfHidden(rows);
        try {
          refuseTotals(cells);
          if (separated) {
            checkWidth(cells, firstWidth);
          }
          action.accept(new TableRow(header.names(), columns, numbers, cells, rows.number()));
        } catch (InvalidInputException fault) {
          throw fault.at(grid.place(rows.number()));
        }
      }
    }
    if (firstWidth == 0) {
      throw header.fault("no rows follow the header. Add them, or export the table again.");
    }
  }

  private void noteIfHidden(RowCursor rows) {
    if (rows.isHidden() && !notedHiddenRows) {
      notedHiddenRows = true;
      header
          .grid()
          .note(
              "Hidden rows, such as "
                  + header.grid().rowName(rows.number())
                  + ", were read like the others.");
    }
  }

  /** A row that also names ends or a resource is data, whatever its id. */
  private void refuseTotals(List<GridCell> cells) {
    if (namesSeveral && fillsRequired(cells)) {
      return;
    }
    String first =
        cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(GridCell.EMPTY).text();
    String id = GridCell.at(cells, required[0]).text();
    String label = id.isEmpty() ? first : id;
    if (isTotalsLabel(label)) {
      throw totalsRow(label);
    }
    if (GridCell.texts(cells).equals(header.names())) {
      throw new InvalidInputException("this row repeats the header. Remove it.");
    }
  }

  static boolean isTotalsLabel(String text) {
    return TOTAL.matcher(text).matches();
  }

  /** Reports a row that adds up the others. */
  public static InvalidInputException totalsRow(String label) {
    return new InvalidInputException(
        Messages.quote(label)
            + " looks like a totals row. Remove the row or, if it is data, rename it.");
  }

  /** Empty cells may trail, but past the header's end only if they do so in every row. */
  private void checkWidth(List<GridCell> cells, int firstWidth) {
    if (cells.size() < width) {
      throw new InvalidInputException(
          "the row has only %d of the header's %d cells. Add the others, even if empty, or remove the row."
              .formatted(cells.size(), width));
    }
    if (cells.size() > Math.max(firstWidth, header.names().size())
        || cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw tooWide(cells.size());
    }
  }

  private InvalidInputException tooWide(int cells) {
    return new InvalidInputException(
        "the row has %d cells, but the header names %d columns. Put a value that holds %s in quotes, or name every column."
            .formatted(
                cells,
                width,
                Messages.quote(String.valueOf(header.grid().separator().orElseThrow()))));
  }
}
