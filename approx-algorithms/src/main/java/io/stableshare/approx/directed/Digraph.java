package io.stableshare.approx.directed;

import io.stableshare.api.Profile;
import io.stableshare.graph.Network;
import io.stableshare.graph.ShortestPaths;
import io.stableshare.graph.SingleSource;
import io.stableshare.graph.SteinerTree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A single-source game as a plain directed Steiner tree problem. A two-way edge becomes two arcs,
 * and a group becomes a new terminal that each of its members reaches for nothing. The arcs are the
 * edges of both networks. Immutable.
 */
final class Digraph {
  final Network down;
  final Network up;
  final int root;
  private final SingleSource source;
  private final int[] gameEdges;
  private final long[] costs;
  private final ShortestPaths fromRoot;
  private final BitSet terminals = new BitSet();

  /** Takes a game in which somebody needs a path. */
  Digraph(SingleSource source) {
    this.source = source;
    root = source.root();
    Network network = source.fromRoot();
    IntStream.Builder tails = IntStream.builder();
    IntStream.Builder heads = IntStream.builder();
    IntStream.Builder edges = IntStream.builder();
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
        tails.add(vertex);
        heads.add(network.target(arc));
        edges.add(network.edge(arc));
      }
    }
    int vertexCount = network.vertexCount();
    for (int player : source.travellers()) {
      int[] members = source.terminals(player);
      if (members.length == 1) {
        terminals.set(members[0]);
        continue;
      }
      for (int member : members) {
        tails.add(member);
        heads.add(vertexCount);
        edges.add(Network.NONE);
      }
      terminals.set(vertexCount++);
    }
    down = Network.of(vertexCount, tails.build().toArray(), heads.build().toArray(), true);
    up = down.reversed();
    gameEdges = edges.build().toArray();
    costs =
        Arrays.stream(gameEdges).mapToLong(e -> e == Network.NONE ? 0 : source.cost(e)).toArray();
    fromRoot = new ShortestPaths(down);
    fromRoot.addSource(root, 0);
    fromRoot.settleAll(arc -> costs[arc]);
  }

  long distanceFromRoot(int vertex) {
    return fromRoot.distance(vertex);
  }

  /** Returns the last arc of a shortest path from the root to another vertex. */
  int lastArcFromRoot(int vertex) {
    return fromRoot.lastEdge(vertex);
  }

  int arcCount() {
    return costs.length;
  }

  long cost(int arc) {
    return costs[arc];
  }

  long[] costs() {
    return costs.clone();
  }

  boolean isTerminal(int vertex) {
    return terminals.get(vertex);
  }

  int[] terminals() {
    return terminals.stream().toArray();
  }

  Profile profile(Arborescence tree) {
    IntStream edges = tree.arcs().stream().map(arc -> gameEdges[arc]);
    return SteinerTree.within(source, edges.filter(edge -> edge != Network.NONE)).profile();
  }
}
