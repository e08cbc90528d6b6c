package io.stableshare.nsp;

import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * The loop of Algorithm 4, n-SePa: the users of each unpaid edge take their smallest tight
 * alternatives, which may leave other edges unpaid in turn. Nobody's own cost changes, since each
 * pays for her new edges as if she were alone on them.
 */
final class DeviationPhases {
  private final ShareValues optimum;
  private final ShareProgram program;
  private final Game game;

  /** The weight and the payments of those users of an edge who have stayed on it. */
  private final long[] load;

  private final long[] paid;
  private final List<BitSet> positionsLeft;
  private final List<List<Alternative>> taken;
  private final Deque<Integer> suspects = new ArrayDeque<>();

  private DeviationPhases(ShareValues optimum) {
    this.optimum = optimum;
    program = optimum.program;
    game = program.profile.game();
    load = new long[game.resources().size()];
    paid = new long[load.length];
    positionsLeft = program.routes.stream().map(route -> new BitSet()).toList();
    taken = program.routes.stream().<List<Alternative>>map(route -> new ArrayList<>()).toList();
    for (int edge : program.usedEdges) {
      load[edge] = program.profile.load(edge);
      paid[edge] = optimum.paidFor(edge);
      suspects.add(edge);
    }
  }

  /** Returns an enforceable profile, given an optimum of LP(P) at stand-alone prices. */
  static Profile from(ShareValues optimum) {
    return new DeviationPhases(optimum).run();
  }

  private Profile run() {
    while (!suspects.isEmpty()) {
      int edge = suspects.remove();
      if (paid[edge] < game.costAtLoad(edge, load[edge])) {
        program.uses(edge).forEach(this::deviate);
      }
    }
    int[][] paths = new int[taken.size()][];
    Arrays.setAll(paths, player -> program.routes.get(player).taking(taken.get(player)));
    return Profile.of(game, paths);
  }

  private void deviate(ShareProgram.Use use) {
    if (positionsLeft.get(use.player()).get(use.position())) {
      return;
    }
    if (optimum.share(use) == program.limit(use)) {
      // Her smallest tight alternative is the edge itself, at what it costs her alone.
      leave(use.player(), use.position(), use.position() + 1);
    } else {
      Alternative alternative = smallestTightAlternative(use);
      taken.get(use.player()).add(alternative);
      leave(use.player(), alternative.start(), alternative.end());
    }
  }

  /** There is one, or the shares of LP(P) could have been raised along a chain of players. */
  private Alternative smallestTightAlternative(ShareProgram.Use use) {
    RouteRows route = program.routes.get(use.player());
    int row = route.smallestAround(use.position());
    while (optimum.slack(use.player(), row) > 0) {
      row = route.enclosing(row);
    }
    return route.alternatives.get(row);
  }

  private void leave(int player, int start, int end) {
    BitSet left = positionsLeft.get(player);
    for (int position = left.nextClearBit(start);
        position < end;
        position = left.nextClearBit(position)) {
      ShareProgram.Use use = new ShareProgram.Use(player, position);
      int edge = program.edge(use);
      left.set(position);
      load[edge] -= game.weight(player);
      paid[edge] -= optimum.share(use);
      suspects.add(edge);
    }
  }
}
