package io.stableshare.approx.exact;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.lp.LinearProgram;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.lp.LpSolution;
import io.stableshare.api.spi.Request;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * The linear program that proposes the best split for a {@link LagrangianRelaxation}: it maximises
 * the sum of what the players pay. It is the dual of the integer program's linear relaxation. In a
 * network, vertex potentials hold a player to her cheapest path; elsewhere the caller adds her
 * strategies as they turn out to matter.
 */
final class SplitProgram implements AutoCloseable {
  /** The ceiling, in the program's own money: solvers want numbers of moderate size. */
  private static final double TOP = 1000;

  private static final double NO_BOUND = Double.NEGATIVE_INFINITY;

  private final Game game;
  private final List<Offer> offers;
  private final LinearProgram program;
  private final double unit;
  private final int[] payments;
  private final int[][] prices;
  private final int[][] parts;
  private final int[] chargeRows;
  private long size;

  SplitProgram(LagrangianRelaxation relaxation, long ceiling, LpBackend backend) {
    game = relaxation.game;
    offers = relaxation.offers;
    unit = (double) ceiling / TOP;
    payments = new int[game.players().size()];
    prices = new int[payments.length][game.resources().size()];
    parts = new int[offers.size()][payments.length];
    chargeRows = new int[offers.size()];
    program = backend.newProgram();
  }

  /** States a subproblem, once. */
  void state(Subproblem node) {
    for (int player = 0; player < payments.length; player++) {
      payments[player] = program.addVariable(0, TOP, -1);
      Arrays.setAll(prices[player], resource -> program.addVariable(0, TOP, 0));
      if (game instanceof ConnectionGame network) {
        addPotentials(network, player);
      }
    }
    node.taken().stream().forEach(this::addTaken);
    node.undecided().stream().forEach(this::addUndecided);
  }

  private void addTaken(int k) {
    Offer offer = offers.get(k);
    offer.admitted().stream()
        .forEach(
            player -> atMost(money(offer.usage(game, player)), prices[player][offer.resource()]));
  }

  private void addUndecided(int k) {
    Offer offer = offers.get(k);
    int[] admitted = offer.admitted().stream().toArray();
    for (int player : admitted) {
      parts[k][player] = program.addVariable(0, Double.POSITIVE_INFINITY, 0);
      atMost(money(offer.usage(game, player)), prices[player][offer.resource()], parts[k][player]);
    }
    double[] ones = new double[admitted.length];
    Arrays.fill(ones, 1);
    int[] payers = Arrays.stream(admitted).map(player -> parts[k][player]).toArray();
    chargeRows[k] = program.addRow(NO_BOUND, money(offer.charge()), payers, ones);
  }

  private void addPotentials(ConnectionGame network, int player) {
    Map<Integer, Integer> potentials = new HashMap<>();
    potentials.put(network.destination(player), program.addVariable(0, 0, 0));
    IntUnaryOperator potential =
        vertex -> potentials.computeIfAbsent(vertex, unused -> program.addVariable(0, TOP, 0));
    for (int origin : network.origins(player)) {
      atMost(0, payments[player], potential.applyAsInt(origin));
    }
    for (int edge = 0; edge < prices[player].length; edge++) {
      int tail = potential.applyAsInt(network.tail(edge));
      int head = potential.applyAsInt(network.head(edge));
      if (tail != head) {
        atMost(0, tail, head, prices[player][edge]);
        if (!network.isDirected()) {
          atMost(0, head, tail, prices[player][edge]);
        }
      }
    }
  }

  /** Says that a player pays no more than this strategy would cost her. */
  void addStrategy(int player, List<Integer> strategy) {
    atMost(0, payments[player], strategy.stream().mapToInt(r -> prices[player][r]).toArray());
  }

  /** Says that one variable is at most a constant plus the sum of some others. */
  private void atMost(double constant, int variable, int... others) {
    int[] variables = Arrays.copyOf(others, others.length + 1);
    double[] signs = new double[variables.length];
    Arrays.fill(signs, -1);
    variables[others.length] = variable;
    signs[others.length] = 1;
    size++;
    program.addRow(NO_BOUND, constant, variables, signs);
  }

  private double money(long units) {
    return Math.min(TOP, (double) units / unit);
  }

  /** Returns about how many rows there are. */
  long size() {
    return size;
  }

  Optional<LpSolution> solve(Request request) {
    return Optional.of(program.minimize(request))
        .filter(solution -> solution.status() == LpSolution.Status.OPTIMAL);
  }

  LagrangianRelaxation.Split split(LpSolution solution) {
    return (offer, player) ->
        solution.value(parts[offer][player])
            * unit
            / (double) Math.max(1, offers.get(offer).charge());
  }

  /** Returns how much of an undecided offer the linear relaxation buys, from 0 to 1. */
  double bought(LpSolution solution, int offer) {
    return -solution.dual(chargeRows[offer]);
  }

  @Override
  public void close() {
    program.close();
  }
}
