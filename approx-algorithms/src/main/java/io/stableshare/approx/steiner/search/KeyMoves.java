package io.stableshare.approx.steiner.search;

import io.stableshare.graph.DisjointSets;
import io.stableshare.graph.MinHeap;
import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Key-path exchange and key-vertex elimination, all in one pass of O(m log m) time from the leaves
 * up. E. Uchoa and R. Werneck, "Fast local search for the Steiner problem in graphs" (2012).
 *
 * <p>A move takes out one key path, or all at a Steiner vertex, and joins the parts by the shortest
 * paths across Voronoi boundaries. Each subtree keeps its boundary edges in a heap. A subtree that
 * has moved is left alone for the rest of the pass, and the nodes that it hangs from stay.
 */
final class KeyMoves {
  private static final int NONE = Network.NONE;
  private static final int OUTSIDE = 0;

  private final SteinerGraph graph;
  private final Network network;
  private final VoronoiRegions regions;
  private final PairingHeaps heaps;
  private final KeyTree tree;
  private final int[] heapOf;
  private final BitSet moved = new BitSet();
  private final BitSet pinned = new BitSet();
  private final BitSet dropped = new BitSet();
  private final IntList vertices = new IntList();
  private final MinHeap links = new MinHeap();

  /** The move being tried: its key node, and the roots of the subtrees that it cuts off. */
  private int centre;

  private int[] subtrees = {};

  private KeyMoves(SteinerGraph graph, KeyTree tree, VoronoiRegions regions, PairingHeaps heaps) {
    this.graph = graph;
    this.tree = tree;
    this.regions = regions;
    this.heaps = heaps;
    network = graph.network;
    heapOf = new int[tree.size()];
    Arrays.fill(heapOf, PairingHeaps.EMPTY);
  }

  /** Returns the vertices of a cheaper tree, or nothing if no move pays. */
  static Optional<int[]> pass(
      SteinerGraph graph, KeyTree tree, VoronoiRegions regions, PairingHeaps heaps) {
    KeyMoves moves = new KeyMoves(graph, tree, regions, heaps);
    moves.collectBoundaries();
    for (int node = tree.size() - 1; node > 0; node--) {
      if (tree.isKey(node)) {
        moves.visit(node);
      }
    }
    if (moves.moved.isEmpty()) {
      return Optional.empty();
    }
    for (int node = moves.dropped.nextClearBit(0);
        node < tree.size();
        node = moves.dropped.nextClearBit(node + 1)) {
      moves.vertices.add(tree.vertexAt[node]);
    }
    return Optional.of(moves.vertices.toArray());
  }

  private void collectBoundaries() {
    long limit = 0;
    for (int node = 1; node < tree.size(); node++) {
      limit =
          Math.max(
              limit,
              isSteinerKey(node)
                  ? tree.starCost(node, tree.keyChildren(node))
                  : tree.pathCost[node]);
    }
    for (int vertex : regions.grow(tree, limit)) {
      int base = regions.base(vertex);
      for (int arc = network.firstArc(vertex), end = network.endArc(vertex); arc < end; arc++) {
        int next = network.target(arc);
        if (regions.base(next) != base && regions.base(next) != NONE) {
          long length = regions.distance(vertex) + graph.arcCost(arc) + regions.distance(next);
          heapOf[base] = length < limit ? heaps.add(heapOf[base], arc, length) : heapOf[base];
        }
      }
    }
  }

  private boolean isSteinerKey(int node) {
    return tree.isKey(node) && !graph.isTerminal[tree.vertexAt[node]];
  }

  private void visit(int node) {
    centre = node;
    int[] children = tree.keyChildren(node);
    if (isSteinerKey(node)
        && !pinned.get(node)
        && Arrays.stream(children).allMatch(this::isMovable)) {
      tryMove(children, tree.starCost(node, children));
    }
    for (int child : children) {
      for (int below = tree.top[child]; below <= child; below++) {
        heapOf[node] = heaps.merge(heapOf[node], heapOf[below]);
      }
    }
    tryMove(new int[] {node}, tree.pathCost[node]);
  }

  private boolean isMovable(int key) {
    for (int node = tree.top[key]; node < key; node++) {
      if (pinned.get(node)) {
        return false;
      }
    }
    return !moved.get(key);
  }

  private void tryMove(int[] cutOff, long saving) {
    if (!isMovable(centre)) {
      return;
    }
    subtrees = cutOff;
    links.clear();
    regions.restore();
    for (int subtree : cutOff) {
      offerBoundary(subtree, saving);
    }
    forEachRemovedNode(node -> regions.free(tree.vertexAt[node]));
    regions.repair(saving, node -> part(node) != NONE, this::offerLink);
    cheapestLinks(saving).ifPresent(this::apply);
  }

  /** Offers a subtree's boundary edges up to the first that leads outside, which alone it keeps. */
  private void offerBoundary(int subtree, long limit) {
    while (heapOf[subtree] != PairingHeaps.EMPTY && heaps.key(heapOf[subtree]) < limit) {
      int arc = heapOf[subtree];
      if (offerLink(network.edge(arc), heaps.key(arc))
          && part(regions.base(network.target(arc))) == OUTSIDE) {
        return;
      }
      heapOf[subtree] = heaps.removeFirst(arc);
    }
  }

  private boolean offerLink(int edge, long length) {
    int one = part(regions.base(network.tail(edge)));
    int other = part(regions.base(network.head(edge)));
    boolean joinsParts = one != other && one != NONE && other != NONE;
    if (joinsParts) {
      links.add(edge, length);
    }
    return joinsParts;
  }

  /** Returns a node's part of the tree during the move, or NONE if no path may end there. */
  private int part(int node) {
    if (moved.get(node)) {
      return NONE;
    }
    if (node < tree.top[centre] || node >= tree.end[centre]) {
      return OUTSIDE;
    }
    int found = Arrays.binarySearch(subtrees, node);
    int index = found >= 0 ? found : -found - 2;
    return index >= 0 && node < tree.end[subtrees[index]] ? index + 1 : NONE;
  }

  private void forEachRemovedNode(IntConsumer action) {
    int node = tree.top[centre];
    for (int subtree : subtrees) {
      while (node < subtree) {
        action.accept(node++);
      }
      node = tree.end[subtree];
    }
  }

  /** Kruskal's algorithm on the parts. */
  private Optional<int[]> cheapestLinks(long saving) {
    DisjointSets parts = new DisjointSets(subtrees.length + 1);
    int[] chosen = new int[subtrees.length];
    long left = saving;
    for (int count = 0; count < chosen.length; ) {
      long length = links.minKey();
      if (length >= left) {
        return Optional.empty();
      }
      int edge = links.removeMin();
      if (parts.union(
          part(regions.base(network.tail(edge))), part(regions.base(network.head(edge))))) {
        chosen[count++] = edge;
        left -= length;
      }
    }
    return Optional.of(chosen);
  }

  private void apply(int[] chosenLinks) {
    for (int end : graph.ends(chosenLinks)) {
      regions.trace(end, vertices);
      pinned.set(regions.base(end));
    }
    forEachRemovedNode(dropped::set);
    moved.set(tree.top[centre], tree.end[centre]);
  }
}
