package io.stableshare.formats.csv;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.spi.GameSource;
import io.stableshare.formats.table.DataTable;
import io.stableshare.formats.table.TableHeader;
import io.stableshare.formats.text.Messages;
import io.stableshare.formats.text.PlayerLines;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a game on a network from its tables. */
public final class NetworkTables {
  private NetworkTables() {}

  static ConnectionGame read(GameSource source, TableHeader resources) throws IOException {
    ConnectionGame.Builder builder = ConnectionGame.builder(source.maxDecimals());
    Optional<GameSource> vertices = new Folder(source).find("vertices");
    if (vertices.isPresent()) {
      readVertices(vertices.get(), builder);
    }
    if (resources.has("directed")) {
      throw resources.fault(
          "column \"directed\" would be ignored: in CSV every edge is two-way. Remove it, or use"
              + " GraphML or JSON.");
    }
    Set<String> edges = new LinkedHashSet<>();
    DataTable.of(resources, List.of("id", "from", "to", "cost"), List.of("delay"))
        .forEach(
            row -> {
              String id = row.text("id");
              builder.edge(id, row.text("from"), row.text("to"), Cost.fixed(row.decimal("cost")));
              edges.add(id);
              if (row.has("delay")) {
                builder.delay(id, row.decimal("delay"));
              }
            });
    return withPlayers(source, builder, edges);
  }

  private static void readVertices(GameSource file, ConnectionGame.Builder builder)
      throws IOException {
    Set<String> listed = new HashSet<>();
    DataTable.of(file, List.of("id", "x", "y"), List.of())
        .forEach(
            row -> {
              String id = row.text("id");
              if (!listed.add(id)) {
                throw new InvalidInputException(
                    "vertex " + Messages.quote(id) + " is listed twice. List it once.");
              }
              if (row.has("x") || row.has("y")) {
                builder.vertex(id, row.decimal("x").doubleValue(), row.decimal("y").doubleValue());
              } else {
                builder.vertex(id);
              }
            });
  }

  /** Completes a network with players.csv and any delays.csv, inside a folder or beside a file. */
  public static ConnectionGame withPlayers(
      GameSource source, ConnectionGame.Builder builder, Set<String> edges) throws IOException {
    Folder folder = new Folder(source);
    GameSource file = folder.require("players", "Add it, with the columns id, from, to.");
    PlayerLines lines = new PlayerLines(file.name());
    Set<String> players = new HashSet<>();
    DataTable.of(file, List.of("id", "from", "to"), List.of("weight", "needs"))
        .forEach(
            row -> {
              String id = row.text("id");
              builder.player(id, row.text("from"), row.text("to")).weight(id, row.count("weight"));
              if (row.count("needs") != 1) {
                throw InvalidInputException.ofPlayer(
                    id,
                    "needs "
                        + row.count("needs")
                        + ", but in a network a player takes one path. Remove the column"
                        + " \"needs\".");
              }
              players.add(id);
              lines.add(id, row.number());
            });
    Optional<GameSource> delays = folder.find("delays");
    return delays.isPresent()
        ? Delays.of(delays.get(), players, edges).complete(builder, builder::build, lines)
        : lines.placing(builder::build);
  }
}
