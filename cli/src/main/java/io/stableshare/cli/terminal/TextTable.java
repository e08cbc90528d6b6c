package io.stableshare.cli.terminal;

import io.stableshare.api.Amount;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text in aligned columns. A column that is shorter than the first ends in blanks. */
public final class TextTable {
  private static final String GAP = "  ";

  private final List<Column> columns = new ArrayList<>();

  private record Column(List<String> cells, boolean rightAligned) {
    List<String> padded() {
      int width = cells.stream().mapToInt(TextTable::width).max().orElse(0);
      return cells.stream()
          .map(
              cell ->
                  rightAligned
                      ? " ".repeat(width - width(cell)) + cell
                      : cell + " ".repeat(width - width(cell)))
          .toList();
    }
  }

  public TextTable text(String heading, Stream<String> cells) {
    return column(heading, cells, false);
  }

  public TextTable numbers(String heading, Stream<String> cells) {
    return column(heading, cells, true);
  }

  /** Adds a column of amounts with their sum below. */
  public TextTable totalled(
      String heading, Stream<Amount> cells, Function<Amount, String> wording) {
    List<Amount> amounts = cells.toList();
    Amount sum = amounts.stream().reduce(Amount.ZERO, Amount::plus);
    return numbers(heading, Stream.concat(amounts.stream(), Stream.of(sum)).map(wording));
  }

  private TextTable column(String heading, Stream<String> cells, boolean rightAligned) {
    // Escaping makes a cell longer, so it must come before measuring.
    columns.add(
        new Column(
            Stream.concat(Stream.of(heading), cells).map(ControlCharacters::escape).toList(),
            rightAligned));
    return this;
  }

  public List<String> lines() {
    List<List<String>> padded = columns.stream().map(Column::padded).toList();
    return IntStream.range(0, padded.get(0).size())
        .mapToObj(
            row ->
                padded.stream()
                    .map(
                        cells ->
                            row < cells.size() ? cells.get(row) : " ".repeat(width(cells.get(0))))
                    .collect(Collectors.joining(GAP))
                    .stripTrailing())
        .toList();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
