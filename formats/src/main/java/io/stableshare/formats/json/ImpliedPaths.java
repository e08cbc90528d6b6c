package io.stableshare.formats.json;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.Profile;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Restores the strategies that a result leaves out: each is the only path through its resources.
 */
final class ImpliedPaths {
  private ImpliedPaths() {}

  /**
   * Returns the profile of a file.
   *
   * @param listed the strategies that the file gives
   * @param edges the resources that it lists, or null if it has no such list
   */
  static Profile complete(Game game, Map<Integer, int[]> listed, int @Nullable [] edges) {
    int[][] strategies = new int[game.players().size()][];
    listed.forEach((player, strategy) -> strategies[player] = strategy);
    int[] implied =
        IntStream.range(0, strategies.length)
            .filter(player -> !listed.containsKey(player))
            .toArray();
    if (implied.length == 0) {
      return Profile.of(game, strategies);
    }
    if (edges == null || !(game instanceof ConnectionGame network)) {
      throw noStrategy(game, implied[0], "");
    }
    PeeledForest forest = new PeeledForest(network, edges);
    for (int player : implied) {
      if (!forest.isAcyclic() || network.origins(player).length > 1) {
        throw noStrategy(
            game,
            player,
            forest.isAcyclic()
                ? ", which a group always needs"
                : ", and the resources hold a cycle, so her path is not implied");
      }
    }
    return compact(network, edges, listed, forest)
        .orElseGet(
            () -> {
              for (int player : implied) {
                strategies[player] =
                    forest.path(network.origins(player)[0], network.destination(player));
              }
              return Profile.of(game, strategies);
            });
  }

  /** Returns a profile that does not store its paths, if all of them run properly in the forest. */
  private static Optional<Profile> compact(
      ConnectionGame game, int[] edges, Map<Integer, int[]> listed, PeeledForest forest) {
    int[] starts = new int[game.players().size()];
    for (int player = 0; player < starts.length; player++) {
      int[] strategy = listed.get(player);
      if (strategy != null
          && strategy.length == 0
          && isAway(game, player)
          && game.optOut(player).isPresent()) {
        starts[player] = Profile.OPTS_OUT;
        continue;
      }
      int destination = game.destination(player);
      OptionalInt start =
          Arrays.stream(game.origins(player))
              .filter(
                  origin ->
                      strategy == null || sameEdges(strategy, forest.path(origin, destination)))
              .filter(origin -> forest.joins(origin, destination))
              .findFirst();
      if (start.isEmpty()) {
        return Optional.empty();
      }
      starts[player] = start.getAsInt();
    }
    try {
      return Optional.of(Profile.ofForest(game, edges, starts));
    } catch (InvalidInputException againstAnArrow) {
      return Optional.empty();
    }
  }

  private static boolean isAway(ConnectionGame game, int player) {
    return Arrays.stream(game.origins(player))
        .noneMatch(origin -> origin == game.destination(player));
  }

  private static boolean sameEdges(int[] a, int[] b) {
    return a.length == b.length
        && Arrays.equals(Arrays.stream(a).sorted().toArray(), Arrays.stream(b).sorted().toArray());
  }

  private static InvalidInputException noStrategy(Game game, int player, String remark) {
    return InvalidInputException.ofPlayer(
        game.players().get(player), "has no \"strategy\"" + remark + ". List her resources.");
  }
}
