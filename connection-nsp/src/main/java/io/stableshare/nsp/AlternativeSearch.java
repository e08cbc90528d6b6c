package io.stableshare.nsp;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Profile;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import io.stableshare.graph.internal.Blocks;
import io.stableshare.graph.internal.PathOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Searches the blocks of one player's path at a time for ways round it. */
final class AlternativeSearch {
  private final ConnectionGame game;
  private final Network network;
  private final Blocks blocks;
  private final ShortestPaths search;
  private final BitSet ownEdges = new BitSet();
  private final BitSet ownBlocks = new BitSet();
  private final int[] positionOfVertex;
  private final PathOrder order;

  /** An edge between the regions nearest to two vertices of her path. */
  private record Link(int edge, int start, int end, long length) {}

  AlternativeSearch(ConnectionGame game) {
    this.game = game;
    network = Network.of(game);
    blocks = new Blocks(network);
    search = new ShortestPaths(network);
    positionOfVertex = new int[network.vertexCount()];
    order = new PathOrder(game);
  }

  /** Returns her best response if her own path were free but for its delays. */
  int[] bestResponseToFreePath(int player, Profile profile, Prices prices) {
    int[] path = profile.strategy(player);
    begin(path);
    search.addSource(game.origins(player)[0], 0);
    IntToLongFunction length =
        edge -> ownEdges.get(edge) ? game.delay(player, edge) : detourLength(player, edge, prices);
    long delay = profile.delay(player);
    while (search.nextDistance() < delay) {
      if (search.settleNext(length) == game.destination(player)) {
        return search.pathBack(game.destination(player));
      }
    }
    return path;
  }

  /**
   * Algorithm 5, ALTERNATIVES, in one search from all vertices of her path. Each part of her blocks
   * off the path touches it in two vertices, whose regions meet on the shortest path between them.
   */
  RouteRows alternatives(int player, Profile profile, Prices prices) {
    int[] path = order.edges(player, profile.strategy(player));
    begin(path);
    int[] stops = PathOrder.stops(game, player, path);
    for (int position = 0; position < stops.length; position++) {
      positionOfVertex[stops[position]] = position;
      search.addSource(stops[position], 0);
    }
    long[] delayBefore = new long[path.length + 1];
    for (int k = 0; k < path.length; k++) {
      delayBefore[k + 1] = delayBefore[k] + game.delay(player, path[k]);
    }
    List<Alternative> alternatives =
        shortestLinks(
                edge ->
                    ownEdges.get(edge)
                        ? ShortestPaths.UNREACHED
                        : detourLength(player, edge, prices))
            .stream()
            .map(
                link ->
                    new Alternative(
                        link.start,
                        link.end,
                        link.length - delayBefore[link.end] + delayBefore[link.start],
                        pathThrough(link.edge)))
            .sorted(Alternative.OUTERMOST_FIRST)
            .toList();
    return new RouteRows(
        path,
        Arrays.stream(path).mapToLong(edge -> prices.of(player, edge, true)).toArray(),
        alternatives);
  }

  private void begin(int[] path) {
    search.reset();
    ownEdges.clear();
    ownBlocks.clear();
    for (int edge : path) {
      ownEdges.set(edge);
      ownBlocks.set(blocks.blockOf(edge));
    }
  }

  private long detourLength(int player, int edge, Prices prices) {
    return ownBlocks.get(blocks.blockOf(edge))
        ? prices.of(player, edge, false) + game.delay(player, edge)
        : ShortestPaths.UNREACHED;
  }

  private Collection<Link> shortestLinks(IntToLongFunction length) {
    IntStream.Builder settled = IntStream.builder();
    while (search.nextDistance() != ShortestPaths.UNREACHED) {
      settled.add(search.settleNext(length));
    }
    Map<Piece.Span, Link> shortest = new HashMap<>();
    for (int vertex : settled.build().toArray()) {
      for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
        int edge = network.edge(arc);
        int next = network.target(arc);
        if (search.distance(next) != ShortestPaths.UNREACHED
            && region(vertex) < region(next)
            && !ownEdges.get(edge)) {
          long total = search.distance(vertex) + length.applyAsLong(edge) + search.distance(next);
          Link link = new Link(edge, region(vertex), region(next), total);
          shortest.merge(
              new Piece.Span(link.start, link.end), link, (a, b) -> b.length < a.length ? b : a);
        }
      }
    }
    return shortest.values();
  }

  private int region(int vertex) {
    return positionOfVertex[search.source(vertex)];
  }

  private int[] pathThrough(int edge) {
    return Stream.of(
            search.pathBack(network.tail(edge)),
            new int[] {edge},
            search.pathBack(network.head(edge)))
        .flatMapToInt(Arrays::stream)
        .toArray();
  }
}
