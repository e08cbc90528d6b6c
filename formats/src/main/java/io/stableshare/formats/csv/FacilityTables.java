package io.stableshare.formats.csv;

import io.stableshare.api.Cost;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.spi.GameSource;
import io.stableshare.formats.table.DataTable;
import io.stableshare.formats.table.TableHeader;
import io.stableshare.formats.text.PlayerLines;
import io.stableshare.matroid.UniformMatroid;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads facility location: each player takes some of the resources that she has a delay for. */
final class FacilityTables {
  private static final String FOR_A_NETWORK =
      "For a network, give resources.csv the columns from and to.";

  private final MatroidGame.Builder builder;
  private final Map<String, Integer> resources = new LinkedHashMap<>();
  private final Map<String, Client> clients = new LinkedHashMap<>();

  private record Client(int weight, int needs, IntStream.Builder options) {}

  private record Choice(int needs, List<String> options) {}

  private FacilityTables(int maxDecimals) {
    builder = MatroidGame.builder(maxDecimals);
  }

  static MatroidGame read(GameSource source, TableHeader resources) throws IOException {
    Folder folder = new Folder(source);
    FacilityTables tables = new FacilityTables(source.maxDecimals());
    tables.readResources(resources);
    PlayerLines lines =
        tables.readClients(folder.require("players", "Add it, with the column id."));
    Delays delays =
        Delays.of(
            folder.require(
                "delays", "Add it, to say which resources each player can use. " + FOR_A_NETWORK),
            tables.clients.keySet(),
            tables.resources.keySet());
    // The builder takes a player's delays only after her matroid, so the table is streamed twice.
    delays.forEach((player, resource, delay) -> tables.offer(player, resource));
    return delays.complete(lines.placing(tables::addPlayers), tables.builder::build, lines);
  }

  private void readResources(TableHeader header) throws IOException {
    DataTable.of(header, List.of("id", "cost"), List.of())
        .forEach(
            row -> {
              builder.resource(row.text("id"), Cost.fixed(row.decimal("cost")));
              resources.put(row.text("id"), resources.size());
            });
  }

  private PlayerLines readClients(GameSource file) throws IOException {
    TableHeader header = TableHeader.find(file, List.of("id"));
    if (header.has("from") || header.has("to")) {
      throw header.fault(
          "the players have a column from or to, but the resources have no ends. " + FOR_A_NETWORK);
    }
    PlayerLines lines = new PlayerLines(file.name());
    DataTable.of(header, List.of("id"), List.of("weight", "needs"))
        .forEach(
            row -> {
              String id = row.text("id");
              if (!lines.add(id, row.number())) {
                throw InvalidInputException.ofPlayer(
                    id, "is listed twice. Give each player her own id.");
              }
              clients.put(
                  id, new Client(row.count("weight"), row.count("needs"), IntStream.builder()));
            });
    return lines;
  }

  private void offer(String player, String resource) {
    known("player", player, clients).options().add(known("resource", resource, resources));
  }

  private static <T> T known(String kind, String id, Map<String, T> all) {
    T found = all.get(id);
    if (found == null) {
      throw InvalidInputException.unknown(kind, id, all.keySet());
    }
    return found;
  }

  private MatroidGame.Builder addPlayers() {
    List<String> ids = List.copyOf(resources.keySet());
    Map<Choice, Matroid> shared = new HashMap<>();
    clients.forEach(
        (id, client) -> {
          List<String> options =
              client.options().build().sorted().distinct().mapToObj(ids::get).toList();
          if (options.size() < client.needs()) {
            throw InvalidInputException.ofPlayer(
                id,
                "needs %d of the resources, but delays.csv gives a value for %d. Add a delay, even 0, for each that she can use."
                    .formatted(client.needs(), options.size()));
          }
          Matroid matroid =
              shared.computeIfAbsent(
                  new Choice(client.needs(), options),
                  choice -> new UniformMatroid(choice.needs(), choice.options()));
          builder.player(id, matroid).weight(id, client.weight());
        });
    return builder;
  }
}
