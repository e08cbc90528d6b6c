package io.stableshare.approx.facility.problem;

import io.stableshare.api.Game;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.Profile;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A game of rank one with fixed costs, as primitive arrays: facilities are its resources and
 * clients its players. It takes 12 bytes for each option. Callers must not change the arrays.
 */
public final class FacilityLocation {
  /** The facility of a client who has none. */
  public static final int NONE = -1;

  public final MatroidGame game;
  public final long[] openCosts;

  /** Each client's facilities, nearest first, ties in the game's order. None at rank zero. */
  public final int[][] options;

  /** The delay of each entry of {@link #options}. */
  public final long[][] delays;

  /** Views a game for which {@link #whyNot} has no reason. */
  public FacilityLocation(MatroidGame game) {
    this.game = game;
    openCosts = new long[game.resources().size()];
    Arrays.setAll(openCosts, facility -> game.costAtLoad(facility, 1));
    options = new int[game.players().size()][];
    delays = new long[options.length][];
    IdentityHashMap<Matroid, int[]> known = new IdentityHashMap<>();
    for (int client = 0; client < options.length; client++) {
      int[] facilities = known.get(game.matroid(client));
      if (facilities == null) {
        facilities = withoutLoops(client);
        known.put(game.matroid(client), facilities);
      }
      sortByDelay(client, facilities);
    }
  }

  /** Returns why a game is not facility location, or nothing if it is. */
  public static Optional<String> whyNot(Game game) {
    if (!(game instanceof MatroidGame matroids)) {
      return Optional.of("it is not a matroid game");
    }
    if (!game.hasFixedCosts()) {
      return Optional.of("a resource's cost depends on who uses it");
    }
    return IntStream.range(0, game.players().size())
        .filter(player -> matroids.rank(player) > 1)
        .mapToObj(
            player ->
                "player \"%s\" needs %d resources, not one"
                    .formatted(game.players().get(player), matroids.rank(player)))
        .findFirst();
  }

  private int[] withoutLoops(int client) {
    Matroid matroid = game.matroid(client);
    int[] ground = game.groundSet(client);
    return IntStream.range(0, ground.length)
        .filter(element -> matroid.isIndependent(new int[] {element}))
        .map(element -> ground[element])
        .sorted()
        .toArray();
  }

  /** Sorts the delays alone and then finds each facility's place, so that nothing is boxed. */
  private void sortByDelay(int client, int[] facilities) {
    long[] unsorted = new long[facilities.length];
    Arrays.setAll(unsorted, k -> game.delay(client, facilities[k]));
    long[] sorted = unsorted.clone();
    Arrays.sort(sorted);
    int[] tiesPlaced = new int[facilities.length];
    options[client] = new int[facilities.length];
    delays[client] = sorted;
    for (int k = 0; k < facilities.length; k++) {
      int first = firstPosition(sorted, unsorted[k]);
      options[client][first + tiesPlaced[first]++] = facilities[k];
    }
  }

  private static int firstPosition(long[] sorted, long present) {
    int first = 0;
    for (int length = sorted.length; length > 1; length -= length / 2) {
      first += sorted[first + length / 2 - 1] < present ? length / 2 : 0;
    }
    return first;
  }

  public int facilityCount() {
    return openCosts.length;
  }

  public int clientCount() {
    return options.length;
  }

  /** Returns the profile that gives each client one facility, or {@link #NONE}. */
  public Profile profile(int[] facilityOf) {
    return Profile.of(
        game,
        Arrays.stream(facilityOf)
            .mapToObj(facility -> facility == NONE ? new int[0] : new int[] {facility})
            .toArray(int[][]::new));
  }
}
