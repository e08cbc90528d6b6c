package io.stableshare.nsp;

import io.stableshare.api.Shares;
import java.util.Arrays;
import java.util.function.ToLongFunction;

/** Whole-unit values for the variables of LP(P), with the slack that they leave in each row. */
final class ShareValues {
  final ShareProgram program;
  private final long[][] shares;
  private final Slacks[] slacks;

  ShareValues(ShareProgram program, ToLongFunction<ShareProgram.Use> values) {
    this.program = program;
    shares = new long[program.routes.size()][];
    slacks = new Slacks[shares.length];
    for (int player = 0; player < shares.length; player++) {
      RouteRows route = program.routes.get(player);
      long[] paidBefore = new long[route.edges.length + 1];
      shares[player] = new long[route.edges.length];
      for (int position = 0; position < route.edges.length; position++) {
        shares[player][position] = values.applyAsLong(new ShareProgram.Use(player, position));
        paidBefore[position + 1] = paidBefore[position] + shares[player][position];
      }
      slacks[player] =
          new Slacks(
              route,
              route.alternatives.stream()
                  .mapToLong(
                      row -> row.capacity() - paidBefore[row.end()] + paidBefore[row.start()])
                  .toArray());
    }
  }

  static ShareValues empty(ShareProgram program) {
    return new ShareValues(program, use -> 0);
  }

  long share(ShareProgram.Use use) {
    return shares[use.player()][use.position()];
  }

  long slack(int player, int alternative) {
    return slacks[player].of(alternative);
  }

  /** Returns the most that a player would pay for an edge, her other shares being as they are. */
  long willingness(ShareProgram.Use use) {
    long room = slacks[use.player()].leastAround(use.position());
    return share(use) + Math.min(program.limit(use) - share(use), room);
  }

  void set(ShareProgram.Use use, long share) {
    if (share != share(use)) {
      slacks[use.player()].addAround(use.position(), share(use) - share);
      shares[use.player()][use.position()] = share;
    }
  }

  boolean keepsEverybody() {
    return Arrays.stream(slacks).allMatch(Slacks::noneIsNegative);
  }

  long paidFor(int edge) {
    return program.uses(edge).stream().mapToLong(this::share).sum();
  }

  long unpaid(int edge) {
    return program.profile.resourceCost(edge) - paidFor(edge);
  }

  /** Returns what is unpaid on all edges together; zero is the paper's condition (BB). */
  long unpaid() {
    return Arrays.stream(program.usedEdges).mapToLong(this::unpaid).sum();
  }

  Shares toShares() {
    Shares.Builder result = Shares.builder(program.profile.game());
    for (int edge : program.usedEdges) {
      program.uses(edge).forEach(use -> result.add(use.player(), edge, share(use)));
    }
    return result.build();
  }
}
