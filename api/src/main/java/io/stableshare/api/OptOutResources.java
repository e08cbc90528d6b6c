package io.stableshare.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the {@link PlainForm} of a game. */
final class OptOutResources {
  private final Game game;
  private final int[] leavers;
  private final int[] exits;
  private final BitSet turned = new BitSet();
  private final GameCopy copy;

  private OptOutResources(Game game) {
    this.game = game;
    leavers = IntStream.range(0, game.players().size()).filter(game::mayOptOut).toArray();
    exits = new int[game.players().size()];
    Arrays.fill(exits, -1);
    copy = new GameCopy(game, List.of(), List.of());
  }

  static PlainForm spellOut(Game game) {
    OptOutResources form = new OptOutResources(game);
    Game plain =
        game instanceof ConnectionGame network
            ? form.withDeadEnds(network)
            : form.withFreeFacility((MatroidGame) game);
    return new PlainForm(game, plain, form.exits, form.turned);
  }

  private Game withDeadEnds(ConnectionGame network) {
    boolean reversed = turnTowardsSource(network) && network.isDirected();
    List<String> vertices = network.vertices();
    String prefix =
        unusedPrefix(Stream.concat(vertices.stream(), game.resources().stream()).toList());
    ConnectionGame.Builder builder =
        ConnectionGame.builder(game.maxDecimals).directed(network.isDirected());
    vertices.forEach(builder::vertex);
    IntFunction<String> end =
        player ->
            vertices.get(
                turned.get(player) ? network.origins(player)[0] : network.destination(player));
    copy.withoutOptOutsInto(
        builder,
        edge ->
            builder.edge(
                game.resources().get(edge),
                vertices.get(reversed ? network.head(edge) : network.tail(edge)),
                vertices.get(reversed ? network.tail(edge) : network.head(edge)),
                game.costs.asGiven(edge)),
        player -> {
          String id = game.players().get(player);
          int[] starts =
              turned.get(player)
                  ? new int[] {network.destination(player)}
                  : network.origins(player);
          List<String> from =
              new ArrayList<>(Arrays.stream(starts).mapToObj(vertices::get).toList());
          if (game.mayOptOut(player)) {
            builder.edge(prefix + id, prefix + id, end.apply(player), Cost.fixed(price(player)));
            from.add(prefix + id);
          }
          builder.player(id, from, end.apply(player));
        });
    for (int k = 0; k < leavers.length; k++) {
      exits[leavers[k]] = game.resources().size() + k;
    }
    return builder.build();
  }

  /**
   * Only an origin can be one of several, so where all paths share an end, it must be the
   * destination. Returns whether any path was turned.
   */
  private boolean turnTowardsSource(ConnectionGame network) {
    int[] travellers =
        IntStream.range(0, exits.length).filter(player -> !game.needsNothing(player)).toArray();
    if (travellers.length == 0) {
      return false;
    }
    for (int source :
        new int[] {network.destination(travellers[0]), network.origins(travellers[0])[0]}) {
      int[] leaving =
          Arrays.stream(travellers)
              .filter(player -> network.destination(player) != source)
              .toArray();
      boolean canTurn =
          !network.isDirected() || leaving.length == 0 || leaving.length == travellers.length;
      if (canTurn
          && Arrays.stream(leaving)
              .allMatch(player -> Arrays.equals(network.origins(player), new int[] {source}))) {
        Arrays.stream(leaving).forEach(turned::set);
        return leaving.length > 0;
      }
    }
    return false;
  }

  private Game withFreeFacility(MatroidGame facilities) {
    String exit = unusedPrefix(game.resources());
    MatroidGame.Builder builder = MatroidGame.builder(game.maxDecimals);
    IdentityHashMap<Matroid, Matroid> extended = new IdentityHashMap<>();
    copy.withoutOptOutsInto(
        builder,
        resource -> builder.resource(game.resources().get(resource), game.costs.asGiven(resource)),
        player -> {
          if (player == 0) {
            builder.resource(exit, Cost.fixed(0));
          }
          String id = game.players().get(player);
          Matroid own = facilities.matroid(player);
          if (game.mayOptOut(player)) {
            builder
                .player(id, extended.computeIfAbsent(own, unused -> withOneMore(own, exit)))
                .delay(id, exit, price(player));
            exits[player] = game.resources().size();
          } else {
            builder.player(id, own);
          }
        });
    return builder.build();
  }

  private static Matroid withOneMore(Matroid rankOne, String more) {
    List<String> elements = Stream.concat(rankOne.elements().stream(), Stream.of(more)).toList();
    return new Matroid() {
      @Override
      public List<String> elements() {
        return elements;
      }

      @Override
      public boolean isIndependent(int[] set) {
        return set.length == 0
            || (set.length == 1 && (set[0] == elements.size() - 1 || rankOne.isIndependent(set)));
      }
    };
  }

  private static String unusedPrefix(List<String> ids) {
    StringBuilder prefix = new StringBuilder("opt-out:");
    while (ids.stream().anyMatch(id -> id.startsWith(prefix.toString()))) {
      prefix.append(':');
    }
    return prefix.toString();
  }

  private BigDecimal price(int player) {
    return BigDecimal.valueOf(game.optOut(player).orElseThrow(), game.decimals());
  }
}
