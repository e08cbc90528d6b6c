package io.stableshare.formats.csv;

import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.spi.GameSource;
import io.stableshare.formats.table.DataTable;
import io.stableshare.formats.table.Spelling;
import io.stableshare.formats.table.TableHeader;
import io.stableshare.formats.text.Messages;
import io.stableshare.formats.text.PlayerLines;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table of the players' own delays: a list, or a matrix with a row per player. */
final class Delays {
  private static final List<String> LIST = List.of("player", "resource", "delay");

  private final DataTable table;

  /** The resource of each column of a matrix. A list has none. */
  private final Map<Integer, String> matrix;

  @FunctionalInterface
  interface Entry {
    void accept(String player, String resource, BigDecimal delay);
  }

  private Delays(DataTable table, Map<Integer, String> matrix) {
    this.table = table;
    this.matrix = matrix;
  }

  static Delays of(GameSource source, Set<String> players, Set<String> resources)
      throws IOException {
    Map<String, List<String>> byFoldedId =
        resources.stream().collect(Collectors.groupingBy(Spelling::fold));
    TableHeader header =
        TableHeader.find(
            source,
            row ->
                LIST.stream().allMatch(row::has)
                    || isMatrixHeader(row, players, byFoldedId.keySet()),
            row -> LIST.stream().anyMatch(row::has),
            "the columns player, resource, delay; or player and then the resources");
    boolean list =
        LIST.stream().allMatch(header::has)
            || (header.has("resource") && !byFoldedId.containsKey("resource"))
            || !isMatrixHeader(header, players, byFoldedId.keySet());
    return list
        ? new Delays(DataTable.of(header, LIST, List.of()), Map.of())
        : matrix(header, resources, byFoldedId);
  }

  /** Below the header a row names a player, and its delays may look like numbered resources. */
  private static boolean isMatrixHeader(
      TableHeader row, Set<String> players, Set<String> foldedIds) {
    int corner = corner(row);
    return (row.has("player") || row.has("id") || !players.contains(row.names().get(0)))
        && IntStream.range(0, row.names().size())
            .anyMatch(k -> k != corner && foldedIds.contains(Spelling.fold(row.names().get(k))));
  }

  private static int corner(TableHeader header) {
    return Math.max(0, header.position(header.has("player") ? "player" : "id"));
  }

  private static Delays matrix(
      TableHeader header, Set<String> resources, Map<String, List<String>> byFoldedId)
      throws IOException {
    int corner = corner(header);
    Map<String, Integer> positions = new HashMap<>();
    Map<Integer, String> matrix = new LinkedHashMap<>();
    List<String> unknown = new ArrayList<>();
    int width = header.width();
    for (int k = 0; k < width; k++) {
      if (k == corner) {
        continue;
      }
      String name = header.names().get(k);
      List<String> alike = byFoldedId.getOrDefault(Spelling.fold(name), List.of());
      String resource = alike.size() == 1 ? alike.get(0) : name;
      if (!resources.contains(resource)) {
        unknown.add(name);
        continue;
      }
      Integer earlier = positions.put(resource, k);
      if (earlier != null) {
        throw header.repeated(earlier, k);
      }
      matrix.put(k, resource);
    }
    // Only when every resource has its column can a further one not be a misspelling.
    if (!unknown.isEmpty() && matrix.size() < resources.size()) {
      throw InvalidInputException.unknown("resource", unknown.get(0), resources).at(header.place());
    }
    int[] numeric = matrix.keySet().stream().mapToInt(Integer::intValue).toArray();
    return new Delays(
        DataTable.of(header, Map.of("player", corner), new int[] {corner}, numeric), matrix);
  }

  void forEach(Entry entry) throws IOException {
    Set<String> listed = new HashSet<>();
    table.forEach(
        row -> {
          String player = row.text("player");
          if (matrix.isEmpty()) {
            entry.accept(player, row.text("resource"), row.decimal("delay"));
          } else if (!listed.add(player)) {
            throw InvalidInputException.ofPlayer(player, "has a second row. Keep one.");
          }
          matrix.forEach(
              (position, resource) -> {
                if (row.has(position)) {
                  entry.accept(player, resource, row.decimal(position));
                }
              });
        });
  }

  /** Finds the line of a repeat, which the game's builder notices only at the end. */
  private void refuseRepeats(String suspect) throws IOException {
    Set<String> given = new HashSet<>();
    forEach(
        (player, resource, delay) -> {
          if (player.equals(suspect) && !given.add(resource)) {
            throw InvalidInputException.ofPlayer(
                player, "has two delays for resource " + Messages.quote(resource) + ". Keep one.");
          }
        });
  }

  /**
   * Adds the delays to a game and builds it, placing a fault in this table or among the players.
   */
  <G extends Game> G complete(Game.Builder<?> builder, Supplier<G> build, PlayerLines lines)
      throws IOException {
    forEach(builder::delay);
    try {
      return build.get();
    } catch (InvalidInputException fault) {
      if (fault.player().isPresent()) {
        refuseRepeats(fault.player().get());
      }
      throw lines.place(fault);
    }
  }
}
