package io.stableshare.nsp;

import io.stableshare.api.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * LP(P): the users of each edge pay as much as they can, up to its cost, while no player pays more
 * for a subpath than its alternative allows. Immutable.
 */
final class ShareProgram {
  final Profile profile;
  final List<RouteRows> routes;
  final int[] usedEdges;
  private final Map<Integer, List<Use>> uses = new HashMap<>();

  /** One variable: what a player pays for the edge at a position of her path. */
  record Use(int player, int position) {}

  ShareProgram(Profile profile, AlternativeSearch search, Prices prices) {
    this.profile = profile;
    usedEdges = profile.usedResources();
    routes =
        IntStream.range(0, profile.game().players().size())
            .mapToObj(player -> search.alternatives(player, profile, prices))
            .toList();
    for (int player = 0; player < routes.size(); player++) {
      int[] edges = routes.get(player).edges;
      for (int position = 0; position < edges.length; position++) {
        uses.computeIfAbsent(edges[position], unused -> new ArrayList<>(2))
            .add(new Use(player, position));
      }
    }
  }

  /** Returns the variables of an edge, in the order of its users. */
  List<Use> uses(int edge) {
    return uses.getOrDefault(edge, List.of());
  }

  int edge(Use use) {
    return routes.get(use.player).edges[use.position];
  }

  long limit(Use use) {
    return routes.get(use.player).limits[use.position];
  }
}
