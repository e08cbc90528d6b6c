package io.stableshare.testkit;

import io.stableshare.testkit.RandomCosts.Price;
import io.stableshare.testkit.SimplePaths.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A tiny connected graph with a price on each edge. Its vertices are numbered from zero. */
final class RandomNetwork {
  private static final List<Operation> OPERATIONS =
      Arrays.stream(Operation.values())
          .flatMap(each -> Collections.nCopies(each.odds, each).stream())
          .toList();

  private final List<Link> links = new ArrayList<>();
  private final List<Price> prices = new ArrayList<>();
  private int vertexCount = 1;

  private RandomNetwork() {}

  private record Edge(int from, int to, Price price) {}

  private enum Operation {
    SERIES(3),
    PARALLEL(2),
    DETOUR(4),
    PENDANT(2),
    LOOP(1);

    final int odds;

    Operation(int odds) {
      this.odds = odds;
    }
  }

  private record Step(Operation operation, int edge, Price price, Price secondPrice) {}

  /** Returns a deep tree whose edges point to vertex 0, with a few more edges anywhere. */
  static RandomNetwork any(Dice dice) {
    Function<Dice, Edge> anyEdge = d -> new Edge(d.index(), d.index(), RandomCosts.price(d));
    List<Edge> others = dice.list(0, 6, anyEdge);
    List<Edge> tree = dice.list(1, 6, anyEdge);
    RandomNetwork network = new RandomNetwork();
    for (Edge edge : tree) {
      int vertex = network.vertexCount++;
      network.add(vertex, vertex - 1 - edge.to % Math.min(vertex, 3), edge.price);
    }
    int count = network.vertexCount;
    for (Edge edge : others) {
      // One in eleven is a self-loop, however few the vertices.
      int offset = edge.to % 11 == 10 ? 0 : 1 + edge.to % (count - 1);
      network.add(edge.from % count, (edge.from + offset) % count, edge.price);
    }
    return network;
  }

  /** Returns series-parallel blocks that meet in single vertices. */
  static RandomNetwork seriesParallel(Dice dice) {
    RandomNetwork network = new RandomNetwork();
    network.add(network.vertexCount++, 0, RandomCosts.price(dice));
    dice.list(
            0,
            6,
            d ->
                new Step(
                    d.oneOf(OPERATIONS), d.index(), RandomCosts.price(d), RandomCosts.price(d)))
        .forEach(network::grow);
    return network;
  }

  private void grow(Step step) {
    int edge = step.edge % links.size();
    Link link = links.get(edge);
    switch (step.operation) {
      case SERIES -> {
        links.set(edge, new Link(link.tail(), vertexCount));
        add(vertexCount++, link.head(), step.price);
      }
      case PARALLEL -> add(link.head(), link.tail(), step.price);
      case DETOUR -> {
        add(link.tail(), vertexCount, step.price);
        add(link.head(), vertexCount++, step.secondPrice);
      }
      case PENDANT -> add(vertexCount++, link.tail(), step.price);
      case LOOP -> add(link.tail(), link.tail(), step.price);
    }
  }

  private void add(int tail, int head, Price price) {
    links.add(new Link(tail, head));
    prices.add(price);
  }

  List<Link> links() {
    return links;
  }

  List<Price> prices() {
    return prices;
  }

  /** Picks a vertex; shrinking leads to the newest, which is far from vertex 0. */
  int vertex(int index) {
    return vertexCount - 1 - index % vertexCount;
  }

  /** Returns the vertices that one vertex can reach, itself included. */
  List<Integer> reachableFrom(int start, boolean directed) {
    return SimplePaths.from(start, links, directed).stream()
        .map(SimplePaths.Route::end)
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Returns the vertices whose paths from a start form a two-terminal series-parallel graph. They
   * do exactly when no two of them cross an edge in opposite directions.
   */
  List<Integer> seriesParallelFrom(int start) {
    record Crossing(int end, int edge) {}
    Map<Crossing, Integer> enteredAt = new HashMap<>();
    List<Integer> ends = new ArrayList<>(reachableFrom(start, false));
    for (SimplePaths.Route route : SimplePaths.from(start, links, false)) {
      for (int k = 0; k < route.edges().size(); k++) {
        Integer at = route.vertices().get(k);
        Integer before = enteredAt.put(new Crossing(route.end(), route.edges().get(k)), at);
        if (before != null && !before.equals(at)) {
          ends.remove(Integer.valueOf(route.end()));
        }
      }
    }
    return ends;
  }
}
