package io.stableshare.approx.steiner.components;

import io.stableshare.graph.DisjointSets;
import io.stableshare.graph.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cheapest links of a component that tie each of its forks to a terminal.
 *
 * @param remainder the other links, as they run between terminals once the loss is contracted
 */
record Loss(long cost, List<Link> remainder) {
  static Loss of(List<Link> component) {
    int nodes = Link.FIRST_FORK + component.size();
    DisjointSets tied = new DisjointSets(nodes);
    int[] terminalOf = new int[nodes];
    Arrays.setAll(terminalOf, node -> node < Link.FIRST_FORK ? node : Network.NONE);
    long cost = 0;
    List<Link> remainder = new ArrayList<>();
    for (Link link : component.stream().sorted(Link.SHORTEST_FIRST).toList()) {
      int from = terminalOf[tied.find(link.from())];
      int to = terminalOf[tied.find(link.to())];
      if (from != Network.NONE && to != Network.NONE) {
        remainder.add(new Link(from, to, link.length()));
      } else {
        cost += link.length();
        tied.union(link.from(), link.to());
        terminalOf[tied.find(link.from())] = from == Network.NONE ? to : from;
      }
    }
    return new Loss(cost, remainder);
  }
}
