package io.stableshare.nsp;

import io.stableshare.graph.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A series-parallel block, taken apart between the ends of one edge, with its players' demands.
 *
 * <p>The block is series-parallel between two vertices exactly if they are the root's poles or lie
 * on one series. So placing the demands is also the test for an n-series-parallel graph.
 */
final class Decomposition {
  private final Map<Integer, Integer> localVertices;
  private final List<Piece> topDown = new ArrayList<>();

  /** Each vertex but the root's poles lies strictly inside one series. */
  private final Map<Integer, Joint> joints = new HashMap<>();

  private boolean rootIsDemand;

  private record Joint(Piece series, int position) {}

  private Decomposition(Part whole, Map<Integer, Integer> localVertices) {
    this.localVertices = localVertices;
    topDown.add(new Piece(whole, 0, 1));
    for (int next = 0; next < topDown.size(); next++) {
      Piece piece = topDown.get(next);
      piece.unfold();
      topDown.addAll(piece.children);
      for (int k = 1; piece.part instanceof Part.Series && k < piece.children.size(); k++) {
        joints.put(piece.children.get(k).from, new Joint(piece, k));
      }
    }
  }

  /** Returns the decomposition of the block with these edges, or nothing if it has none. */
  static Optional<Decomposition> of(Network network, int[] edges) {
    Map<Integer, Integer> local = new HashMap<>();
    int[] tails = new int[edges.length];
    int[] heads = new int[edges.length];
    for (int k = 0; k < edges.length; k++) {
      tails[k] = local.computeIfAbsent(network.tail(edges[k]), unused -> local.size());
      heads[k] = local.computeIfAbsent(network.head(edges[k]), unused -> local.size());
    }
    return BlockContraction.of(Network.of(local.size(), tails, heads, false), edges)
        .map(whole -> new Decomposition(whole, local));
  }

  /** Notes that two vertices must be joined, if the block is series-parallel between them. */
  boolean tryAddDemand(int from, int to) {
    int one = Objects.requireNonNull(localVertices.get(from));
    int other = Objects.requireNonNull(localVertices.get(to));
    if (one <= 1 && other <= 1) {
      rootIsDemand = true;
      return true;
    }
    return tryAddToSeriesAround(one, other) || tryAddToSeriesAround(other, one);
  }

  private boolean tryAddToSeriesAround(int inner, int other) {
    Joint joint = joints.get(inner);
    int position = joint == null ? -1 : positionOn(joint.series, other);
    if (joint == null || position < 0) {
      return false;
    }
    joint.series.demands.add(
        new Piece.Span(Math.min(position, joint.position), Math.max(position, joint.position)));
    return true;
  }

  private int positionOn(Piece series, int vertex) {
    if (vertex == series.from || vertex == series.to) {
      return vertex == series.from ? 0 : series.children.size();
    }
    Joint joint = joints.get(vertex);
    return joint != null && joint.series.equals(series) ? joint.position : -1;
  }

  /** Returns all pieces, each before its children. */
  List<Piece> topDown() {
    return topDown;
  }

  boolean rootIsDemand() {
    return rootIsDemand;
  }
}
