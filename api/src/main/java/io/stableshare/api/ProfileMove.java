package io.stableshare.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Carries a profile over to another game, by the ids of the players and the resources. */
final class ProfileMove {
  private static final String FIX = "Pass a strategy for her to movedTo.";

  private final Profile profile;
  private final Game source;
  private final Game target;

  /** The strategies that the caller gave, in the target's positions. */
  private final Map<Integer, int[]> given = new HashMap<>();

  ProfileMove(Profile profile, Game target, Map<String, ? extends Collection<String>> strategies) {
    this.profile = profile;
    source = profile.game();
    this.target = target;
    strategies.forEach(
        (player, ids) ->
            given.put(target.player(player), ids.stream().mapToInt(target::resource).toArray()));
    for (String player : target.players()) {
      if (!source.players().contains(player) && !strategies.containsKey(player)) {
        throw InvalidInputException.ofPlayer(
            player, "is new, so the profile has no strategy for her. " + FIX);
      }
    }
  }

  Profile result() {
    return profile instanceof ForestProfile forest && target instanceof ConnectionGame network
        ? compact(forest, network).orElseGet(this::listed)
        : listed();
  }

  private Profile listed() {
    int[][] strategies = new int[target.players().size()][];
    Arrays.setAll(
        strategies,
        player ->
            given.containsKey(player)
                ? given.get(player)
                : Arrays.stream(profile.strategy(formerSelf(player))).map(this::moved).toArray());
    return Profile.of(target, strategies);
  }

  /** Returns the forest, unless it would give somebody other edges than hers. */
  private Optional<Profile> compact(ForestProfile forest, ConnectionGame network) {
    ConnectionGame former = (ConnectionGame) source;
    IntUnaryOperator vertex = old -> network.vertices().indexOf(former.vertices().get(old));
    IntStream.Builder edges = IntStream.builder();
    for (int old : forest.usedBy(this::keepsStrategy)) {
      int edge = moved(old);
      if (network.tail(edge) != vertex.applyAsInt(former.tail(old))
          || network.head(edge) != vertex.applyAsInt(former.head(old))) {
        return Optional.empty();
      }
      edges.add(edge);
    }
    given.values().forEach(strategy -> Arrays.stream(strategy).forEach(edges));
    IntFunction<int[]> starts =
        player -> {
          if (given.containsKey(player)) {
            return given.get(player).length == 0 && target.mayOptOut(player)
                ? new int[0]
                : network.origins(player);
          }
          if (profile.optsOut(formerSelf(player))) {
            return new int[0];
          }
          int start = vertex.applyAsInt(forest.start(formerSelf(player)));
          int end = vertex.applyAsInt(former.destination(formerSelf(player)));
          return Arrays.stream(network.origins(player))
              .filter(origin -> origin == start && network.destination(player) == end)
              .toArray();
        };
    try {
      return Optional.<Profile>of(ForestProfile.through(network, edges.build().toArray(), starts))
          .filter(this::hasTheGivenStrategies)
          .filter(this::dropsNobody);
    } catch (InvalidInputException noForestOfPaths) {
      return Optional.empty();
    }
  }

  /** A forest lets a player without a path opt out, which she has not chosen. */
  private boolean dropsNobody(Profile moved) {
    return IntStream.range(0, target.players().size())
        .noneMatch(
            player ->
                moved.optsOut(player)
                    && !given.containsKey(player)
                    && !profile.usesNothing(formerSelf(player)));
  }

  private boolean hasTheGivenStrategies(Profile moved) {
    return given.entrySet().stream()
        .allMatch(
            entry ->
                Arrays.equals(sorted(entry.getValue()), sorted(moved.strategy(entry.getKey()))));
  }

  private static int[] sorted(int[] resources) {
    return Arrays.stream(resources).sorted().toArray();
  }

  private int formerSelf(int player) {
    return source.player(target.players().get(player));
  }

  private boolean keepsStrategy(int formerPlayer) {
    int player = target.players().indexOf(source.players().get(formerPlayer));
    return player >= 0 && !given.containsKey(player);
  }

  private int moved(int formerResource) {
    String id = source.resources().get(formerResource);
    int resource = target.resources().indexOf(id);
    if (resource < 0) {
      int user =
          Arrays.stream(profile.users(formerResource))
              .filter(this::keepsStrategy)
              .findFirst()
              .orElseThrow();
      throw InvalidInputException.ofPlayer(
          source.players().get(user),
          "uses resource " + Text.quote(id) + ", which the other game lacks. " + FIX);
    }
    return resource;
  }
}
