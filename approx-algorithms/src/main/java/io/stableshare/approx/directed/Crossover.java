package io.stableshare.approx.directed;

import io.stableshare.graph.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Improves a tree by the parts of another. Two trees of a large network differ in many separate
 * places, and the dearer tree is the cheaper in some of them.
 */
final class Crossover {
  private final Digraph graph;
  private final DraftArborescence draft;
  private final DraftArborescence donor;

  /** The vertices below different arcs in the two trees, if their place is still to be tried. */
  private final BitSet differing = new BitSet();

  private Crossover(Digraph graph, Arborescence tree, Arborescence other) {
    this.graph = graph;
    draft = new DraftArborescence(graph, tree);
    donor = new DraftArborescence(graph, other);
    for (int vertex = 0; vertex < graph.down.vertexCount(); vertex++) {
      differing.set(vertex, draft.arcAbove(vertex) != donor.arcAbove(vertex));
    }
  }

  /** Returns a tree that costs no more than the first. */
  static Arborescence of(Digraph graph, Arborescence tree, Arborescence other) {
    Crossover crossover = new Crossover(graph, tree, other);
    BitSet left = crossover.differing;
    for (int vertex = left.nextSetBit(0); vertex >= 0; vertex = left.nextSetBit(vertex)) {
      crossover.tryPlace(crossover.takePlaceOf(vertex));
    }
    return crossover.draft.toArborescence();
  }

  /** Returns the differing vertices that arcs of either tree join to one of them. */
  private List<Integer> takePlaceOf(int start) {
    List<Integer> place = new ArrayList<>(List.of(start));
    differing.clear(start);
    for (int k = 0; k < place.size(); k++) {
      for (Network network : List.of(graph.down, graph.up)) {
        for (int out = network.firstArc(place.get(k)); out < network.endArc(place.get(k)); out++) {
          int arc = network.edge(out);
          int head = graph.down.head(arc);
          if (differing.get(network.target(out))
              && (draft.arcAbove(head) == arc || donor.arcAbove(head) == arc)) {
            differing.clear(network.target(out));
            place.add(network.target(out));
          }
        }
      }
    }
    return place;
  }

  private void tryPlace(List<Integer> place) {
    long before = draft.cost();
    place.forEach(vertex -> draft.change(vertex, donor.arcAbove(vertex)));
    if (draft.cost() < before && allHangOnRoot(place)) {
      draft.commit();
    } else {
      draft.rollBack();
    }
  }

  /** Arcs of the two trees together may close a cycle. */
  private boolean allHangOnRoot(List<Integer> place) {
    BitSet hanging = new BitSet();
    hanging.set(graph.root);
    BitSet walked = new BitSet();
    for (int vertex : place) {
      int at = draft.arcAbove(vertex) == Network.NONE ? graph.root : vertex;
      int start = at;
      for (; !hanging.get(at); at = draft.parent(at)) {
        if (walked.get(at)) {
          return false;
        }
        walked.set(at);
      }
      for (at = start; !hanging.get(at); at = draft.parent(at)) {
        hanging.set(at);
      }
    }
    return true;
  }
}
