package io.stableshare.general.small;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.MatroidGame;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A game with every strategy of every player listed. */
final class SmallGame {
  private static final int MOST_PLAYERS = 12;
  private static final int MOST_RESOURCES = 16;
  private static final int MOST_VARYING_RESOURCES = 12;
  private static final int MOST_CHOICES = 200_000;

  /** A strategy with its delay, or no resources at the price of opting out. */
  record Choice(int resources, long unshared) {}

  private final Game game;
  private final List<List<Choice>> choices;

  SmallGame(Game game) {
    this.game = game;
    choices = IntStream.range(0, game.players().size()).mapToObj(this::list).toList();
  }

  static Optional<String> whyTooLarge(Game game) {
    if (!(game instanceof ConnectionGame || game instanceof MatroidGame)) {
      return Optional.of("it is neither a network nor a matroid game");
    }
    int mostResources = game.hasFixedCosts() ? MOST_RESOURCES : MOST_VARYING_RESOURCES;
    if (game.players().size() > MOST_PLAYERS || game.resources().size() > mostResources) {
      return Optional.of(
          "its players and resources number %d and %d, and every coalition is tried only up to %d and %d"
              .formatted(
                  game.players().size(), game.resources().size(), MOST_PLAYERS, mostResources));
    }
    if (!game.hasFixedCosts()
        && new SmallGame(game)
                .choices.stream().mapToDouble(own -> own.size() + 1).reduce(1, (a, b) -> a * b)
            > MOST_CHOICES) {
      return Optional.of(
          "its costs depend on their users, and its coalitions have more than "
              + MOST_CHOICES
              + " choices of strategies");
    }
    return Optional.empty();
  }

  static int[] members(int set) {
    return BitSet.valueOf(new long[] {set}).stream().toArray();
  }

  Game game() {
    return game;
  }

  List<Choice> choices(int player) {
    return choices.get(player);
  }

  private List<Choice> list(int player) {
    IntStream strategies =
        game instanceof ConnectionGame network
            ? Arrays.stream(network.origins(player))
                .flatMap(
                    origin -> paths(network, origin, network.destination(player), new BitSet()))
            : bases((MatroidGame) game, player, new int[0]);
    return Stream.concat(
            strategies.mapToObj(
                set ->
                    new Choice(
                        set,
                        Arrays.stream(members(set))
                            .mapToLong(resource -> game.delay(player, resource))
                            .sum())),
            game.optOut(player).stream().mapToObj(price -> new Choice(0, price)))
        .toList();
  }

  private static IntStream paths(ConnectionGame network, int from, int to, BitSet behind) {
    if (from == to) {
      return IntStream.of(0);
    }
    BitSet visited = (BitSet) behind.clone();
    visited.set(from);
    return IntStream.range(0, network.resources().size())
        .filter(
            edge ->
                network.tail(edge) == from || (!network.isDirected() && network.head(edge) == from))
        .filter(edge -> !visited.get(network.opposite(edge, from)))
        .flatMap(
            edge ->
                paths(network, network.opposite(edge, from), to, visited)
                    .map(rest -> rest | 1 << edge));
  }

  private static IntStream bases(MatroidGame game, int player, int[] chosen) {
    int[] ground = game.groundSet(player);
    if (chosen.length == game.rank(player)) {
      return IntStream.of(Arrays.stream(chosen).map(element -> 1 << ground[element]).sum());
    }
    return IntStream.rangeClosed(
            chosen.length == 0 ? 0 : chosen[chosen.length - 1] + 1,
            ground.length - game.rank(player) + chosen.length)
        .flatMap(
            element -> {
              int[] grown = Arrays.copyOf(chosen, chosen.length + 1);
              grown[chosen.length] = element;
              return game.matroid(player).isIndependent(grown)
                  ? bases(game, player, grown)
                  : IntStream.empty();
            });
  }
}
