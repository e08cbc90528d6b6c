package io.stableshare.graph.internal;

import io.stableshare.api.Game;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Who uses what, while players come and go. Amounts are in the game's units. Not thread-safe. */
public final class Occupancy {
  private static final int[] ABSENT = {};

  private final Game game;
  private final int[][] strategies;
  private final long[] loads;

  /** The users of each resource with a cost oracle. For the others the load is enough. */
  private final Map<Integer, BitSet> users = new HashMap<>();

  /** Starts with every player absent. */
  public Occupancy(Game game) {
    this.game = game;
    strategies = new int[game.players().size()][];
    Arrays.fill(strategies, ABSENT);
    loads = new long[game.resources().size()];
    for (int resource = 0; resource < loads.length; resource++) {
      if (game.hasCostOracle(resource)) {
        users.put(resource, new BitSet());
      }
    }
  }

  /** Lets an absent player in. The strategy is kept, not copied. */
  public void enter(int player, int[] strategy) {
    strategies[player] = strategy;
    record(player, true);
  }

  /** Takes a player out, and returns what she used. */
  public int[] leave(int player) {
    int[] strategy = strategies[player];
    record(player, false);
    strategies[player] = ABSENT;
    return strategy;
  }

  private void record(int player, boolean present) {
    long change = present ? game.weight(player) : -game.weight(player);
    for (int resource : strategies[player]) {
      loads[resource] += change;
      BitSet known = usersOf(resource);
      if (known != null) {
        known.set(player, present);
      }
    }
  }

  /** Searches ask this for every edge, so a game without oracles is spared the look-up. */
  private @Nullable BitSet usersOf(int resource) {
    return users.isEmpty() ? null : users.get(resource);
  }

  /** Returns the total weight of a resource's users. */
  public long load(int resource) {
    return loads[resource];
  }

  /** Returns what a resource costs with its present users. */
  public long cost(int resource) {
    BitSet known = usersOf(resource);
    return known == null
        ? game.costAtLoad(resource, loads[resource])
        : game.cost(resource, known.stream().toArray());
  }

  /** Returns what a resource would cost with one more user. */
  public long costWith(int resource, int newcomer) {
    BitSet known = usersOf(resource);
    return known == null
        ? game.costAtLoad(resource, loads[resource] + game.weight(newcomer))
        : game.cost(resource, IntStream.concat(known.stream(), IntStream.of(newcomer)).toArray());
  }

  /** Returns what one more user would add to a resource's cost. */
  public long added(int resource, int newcomer) {
    return costWith(resource, newcomer) - cost(resource);
  }

  /** Returns what an absent player would add to the social cost, her delays included. */
  public long burden(int newcomer, int[] strategy) {
    long burden = 0;
    for (int resource : strategy) {
      burden += added(resource, newcomer) + game.delay(newcomer, resource);
    }
    return burden;
  }

  /** Returns what a player uses, which is nothing while she is absent. */
  public int[] strategy(int player) {
    return strategies[player];
  }

  /** Returns the present strategies, which later moves leave as they are. */
  public int[][] strategies() {
    return strategies.clone();
  }
}
