package io.stableshare.singlesource.moats;

import io.stableshare.graph.Network;
import io.stableshare.graph.SingleSource;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The terminals of groups that are an opt-out in all but name: one player's own, and joined to
 * nothing but the root. No other moat ever holds one, so moats that had to hold them would never
 * merge. They cap their player's credit instead.
 */
final class PrivateExits {
  private final SingleSource source;
  private final int[] claimants;

  PrivateExits(SingleSource source) {
    this.source = source;
    claimants = new int[source.towardsRoot().vertexCount()];
    for (int player : source.travellers()) {
      Arrays.stream(source.terminals(player)).forEach(terminal -> claimants[terminal]++);
    }
  }

  /** Returns the terminals that a traveller's moat must hold, in ascending order. */
  List<Integer> terminalsToHold(int player) {
    int[] all = source.terminals(player);
    int[] others = Arrays.stream(all).filter(terminal -> !isExit(terminal)).toArray();
    return Arrays.stream(others.length > 0 ? others : all).sorted().boxed().toList();
  }

  /** Returns the cost of a traveller's cheapest exit, or {@link Purse#UNLIMITED}. */
  long price(int player) {
    Network network = source.towardsRoot();
    return Arrays.stream(source.terminals(player))
        .filter(this::isExit)
        .flatMap(exit -> arcs(network, exit))
        .mapToLong(arc -> source.cost(network.edge(arc)))
        .min()
        .orElse(Purse.UNLIMITED);
  }

  private boolean isExit(int terminal) {
    return claimants[terminal] == 1
        && Stream.of(source.towardsRoot(), source.fromRoot())
            .allMatch(
                network ->
                    arcs(network, terminal).allMatch(arc -> network.target(arc) == source.root()));
  }

  private static IntStream arcs(Network network, int vertex) {
    return IntStream.range(network.firstArc(vertex), network.endArc(vertex));
  }
}
