package io.stableshare.cli;

import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Label;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who pays what for each resource that she uses. */
record Bills(Profile profile, Shares shares) {
  private static final List<String> HEADER =
      List.of(
          "player", "resource", "share", "delay", "resource_cost", "player_name", "resource_name");
  private static final int COLUMNS_WITHOUT_NAMES = 5;

  static Bills of(Equilibrium equilibrium) {
    return new Bills(equilibrium.profile(), equilibrium.shares());
  }

  void writeCsv(Writer writer) throws IOException {
    Game game = profile.game();
    boolean isAscii =
        Stream.of(game.players().stream(), game.resources().stream(), names(game))
            .flatMap(texts -> texts)
            .flatMapToInt(String::chars)
            .allMatch(c -> c < 0x80);
    if (!isAscii) {
      // Without the mark, Excel reads UTF-8 as the local code page.
      writer.write('\uFEFF');
    }
    boolean named = names(game).findAny().isPresent();
    List<String> header = named ? HEADER : HEADER.subList(0, COLUMNS_WITHOUT_NAMES);
    CsvOutput.write(
        writer,
        header,
        IntStream.range(0, game.players().size())
            .boxed()
            .flatMap(this::rows)
            .map(row -> row.subList(0, header.size())));
  }

  private static Stream<String> names(Game game) {
    return Stream.concat(
            game.players().stream().map(game.atlas()::player),
            game.resources().stream().map(game.atlas()::resource))
        .flatMap(Optional::stream)
        .map(Label::name);
  }

  private Stream<List<Object>> rows(int player) {
    Game game = profile.game();
    return Arrays.stream(profile.strategy(player))
        .mapToObj(
            resource ->
                List.of(
                    game.players().get(player),
                    game.resources().get(resource),
                    shares.amount(player, resource),
                    game.amount(game.delay(player, resource)),
                    game.amount(profile.resourceCost(resource)),
                    game.atlas().describePlayer(game.players().get(player)),
                    game.atlas().describeResource(game.resources().get(resource))));
  }
}
