package io.stableshare.nsp;

import java.util.function.IntBinaryOperator;
import java.util.function.ToLongFunction;

/**
 * Solves LP(P) exactly, as a maximum flow. Each edge's cost flows to its users, and from each of
 * them outwards through the alternatives around it, whose capacities are the rows of the program.
 */
final class FlowSolver {
  private FlowSolver() {}

  /** Returns an optimal solution. */
  static ShareValues solve(ShareProgram program) {
    ShareValues start = greedy(program);
    return start.unpaid() == 0 ? start : improve(start);
  }

  /** From nothing, excess that a deep nest cannot pass on would wander through all its levels. */
  private static ShareValues greedy(ShareProgram program) {
    ShareValues values = ShareValues.empty(program);
    for (int edge : program.usedEdges) {
      long unpaid = program.profile.resourceCost(edge);
      for (ShareProgram.Use use : program.uses(edge)) {
        long share = unpaid == 0 ? 0 : Math.max(0, Math.min(unpaid, values.willingness(use)));
        values.set(use, share);
        unpaid -= share;
      }
    }
    return values;
  }

  /** Returns an optimal solution, which is the given feasible one if that is optimal. */
  static ShareValues improve(ShareValues start) {
    return improve(start, use -> 0, start.program::limit);
  }

  /** Returns the best solution within bounds that a given feasible one meets. */
  static ShareValues improve(
      ShareValues start,
      ToLongFunction<ShareProgram.Use> least,
      ToLongFunction<ShareProgram.Use> most) {
    ShareProgram program = start.program;
    int[] firstNode = new int[program.routes.size() + 1];
    firstNode[0] = MaxFlow.SINK + 1 + program.usedEdges.length;
    for (int player = 0; player < program.routes.size(); player++) {
      firstNode[player + 1] = firstNode[player] + program.routes.get(player).alternatives.size();
    }
    int nodeCount = firstNode[program.routes.size()];
    MaxFlow flow = new MaxFlow(nodeCount, Math.toIntExact(nodeCount + program.profile.size()));
    IntBinaryOperator node =
        (player, row) -> row == RouteRows.NONE ? MaxFlow.SINK : firstNode[player] + row;
    addAlternatives(start, flow, node);
    int[][] arcs =
        program.routes.stream().map(route -> new int[route.edges.length]).toArray(int[][]::new);
    int edgeNode = MaxFlow.SINK;
    for (int edge : program.usedEdges) {
      flow.addArc(MaxFlow.SOURCE, ++edgeNode, start.unpaid(edge), 0);
      for (ShareProgram.Use use : program.uses(edge)) {
        int row = program.routes.get(use.player()).smallestAround(use.position());
        arcs[use.player()][use.position()] =
            flow.addArc(
                edgeNode,
                node.applyAsInt(use.player(), row),
                most.applyAsLong(use) - start.share(use),
                start.share(use) - least.applyAsLong(use));
      }
    }
    flow.maximize();
    ShareValues result =
        new ShareValues(
            program,
            use -> most.applyAsLong(use) - flow.residual(arcs[use.player()][use.position()]));
    return result.unpaid() < start.unpaid() ? result : start;
  }

  private static void addAlternatives(ShareValues start, MaxFlow flow, IntBinaryOperator node) {
    for (int player = 0; player < start.program.routes.size(); player++) {
      RouteRows route = start.program.routes.get(player);
      for (int row = 0; row < route.alternatives.size(); row++) {
        long slack = start.slack(player, row);
        flow.addArc(
            node.applyAsInt(player, row),
            node.applyAsInt(player, route.enclosing(row)),
            slack,
            route.alternatives.get(row).capacity() - slack);
      }
    }
  }
}
