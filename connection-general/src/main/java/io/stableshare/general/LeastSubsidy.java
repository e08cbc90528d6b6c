package io.stableshare.general;

import io.stableshare.api.Amount;
import io.stableshare.api.Shares;
import io.stableshare.api.lp.LinearProgram;
import io.stableshare.api.lp.LpBackend;
import io.stableshare.api.lp.LpSolution;
import io.stableshare.api.spi.Request;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Solves LP(P) exactly with a floating-point solver.
 *
 * <p>The ledger always holds feasible whole-unit shares, and each round asks the solver how to
 * change them. Rows are the detours found violated. Columns belong to the <em>open</em> edges: the
 * unpaid ones, and those whose payments the duals show to be in the way. When neither grows, the
 * radius of the changes shrinks until single units show. The search ends as soon as exact shares
 * meet an exact {@link DualBound}.
 */
final class LeastSubsidy {
  private static final long ZOOM = 8192;
  private static final int MOST_RESTARTS = 2;
  private static final long ROUNDING_RADIUS = 2;
  private static final int MOST_INTEGER_VARIABLES = 60;

  private final Ledger ledger;
  private final Request request;
  private final BitSet open = new BitSet();
  private final Set<Detour> detours = new LinkedHashSet<>();
  private Amount atLeast = Amount.ZERO;
  private Amount atMost;
  private Shares best;
  private long work;
  private long workLimit;
  private String setback = "the solver's answers could not be confirmed exactly";

  /** Starts from a ledger in which everybody is content, and collects what it can without an LP. */
  LeastSubsidy(Ledger ledger, Request request) {
    this.ledger = ledger;
    this.request = request;
    ledger.collectAll();
    best = ledger.shares();
    atMost = Amount.of(ledger.unpaid());
    Arrays.stream(ledger.unpaidEdges()).forEach(this::open);
    // The detours that stopped the collection are often a whole proof.
    prove(detours.stream().collect(Collectors.toMap(detour -> detour, detour -> Amount.of(1))));
  }

  Shares shares() {
    return best;
  }

  boolean paysForAll() {
    return atMost.signum() == 0;
  }

  /** Returns the proven bound, as money. */
  Amount atLeast() {
    return atLeast.times(ledger.game.amount(1));
  }

  boolean isExact() {
    return atLeast.equals(atMost);
  }

  /** Returns why the bounds have not met. */
  String setback() {
    return setback;
  }

  /** Returns the variables and rows of all solves together. */
  long work() {
    return work;
  }

  /** Narrows the bounds until they meet, or {@link #work()} reaches a limit. */
  void solve(long limit) {
    workLimit = limit;
    long radius = fullRadius();
    int restarts = 0;
    while (!isExact() && restarts <= MOST_RESTARTS) {
      Optional<LocalProgram.Proposal> proposal = propose(radius, false);
      if (proposal.isEmpty()) {
        return;
      }
      prove(proposal.get().weights());
      int[] inTheWay = paidWithin(proposal.get().weights().keySet());
      adopt(proposal.get());
      if (inTheWay.length > 0 && !isExact()) {
        Arrays.stream(inTheWay).forEach(this::open);
        radius = fullRadius();
      } else if (radius > LocalProgram.FINE) {
        radius = Math.max(LocalProgram.FINE, radius / ZOOM);
      } else {
        restarts++;
        radius = fullRadius();
      }
    }
    if (!best.isWholeUnits() && Fractions.isWhole(atMost) && isSmall()) {
      propose(ROUNDING_RADIUS, true).ifPresent(this::adopt);
    }
  }

  private boolean isSmall() {
    return open.stream().map(edge -> ledger.users(edge).length).sum() <= MOST_INTEGER_VARIABLES;
  }

  private long fullRadius() {
    return open.stream().mapToLong(ledger::cost).max().orElse(1);
  }

  private void open(int edge) {
    open.set(edge);
    for (int player : ledger.users(edge)) {
      Account account = ledger.account(player);
      account.obstacle(account.route.positionOf(edge), ledger.cost(edge)).ifPresent(detours::add);
    }
  }

  /** Returns the closed edges for which a player pays between the ends of one of these detours. */
  private int[] paidWithin(Set<Detour> binding) {
    BitSet edges = new BitSet();
    for (Detour detour : binding) {
      Account account = ledger.account(detour.player());
      IntStream.range(detour.from(), detour.to())
          .filter(k -> account.shares[k] > 0)
          .forEach(k -> edges.set(account.route.edges[k]));
    }
    edges.andNot(open);
    return edges.stream().toArray();
  }

  private void prove(Map<Detour, Amount> weights) {
    atLeast = Fractions.max(atLeast, DualBound.of(ledger, weights));
  }

  private Optional<LocalProgram.Proposal> propose(long radius, boolean wholeUnits) {
    if (mustStop()) {
      return giveUp("the search was stopped");
    }
    Optional<LpBackend> backend = request.lpBackend();
    if (backend.isEmpty()) {
      return giveUp("there is no LP back end");
    }
    try (LinearProgram program = backend.get().newProgram()) {
      return generateRows(program, radius, wholeUnits);
    } catch (RuntimeException e) {
      // The shares and the bound found so far are exact, so a solver's fault need not lose them.
      request.listener().note("Solving with \"" + backend.get().id() + "\" failed: " + e);
      return giveUp("the LP back end failed");
    }
  }

  private Optional<LocalProgram.Proposal> generateRows(
      LinearProgram program, long radius, boolean wholeUnits) {
    LocalProgram local = new LocalProgram(ledger, program, radius);
    open.stream().forEach(edge -> local.open(edge, wholeUnits));
    detours.forEach(local::add);
    while (true) {
      work += local.size();
      LpSolution solution = program.minimize(request);
      if (solution.status() != LpSolution.Status.OPTIMAL) {
        return giveUp(
            solution.status() == LpSolution.Status.TIMED_OUT
                ? "the search was stopped"
                : "the LP back end failed");
      }
      int known = detours.size();
      LocalProgram.Proposal proposal =
          local.read(
              solution,
              !wholeUnits,
              detour -> {
                if (detours.add(detour)) {
                  local.add(detour);
                }
              });
      if (detours.size() == known || mustStop()) {
        return Optional.of(proposal);
      }
    }
  }

  private boolean mustStop() {
    return work >= workLimit || request.shouldStop();
  }

  private Optional<LocalProgram.Proposal> giveUp(String reason) {
    setback = reason;
    return Optional.empty();
  }

  /** Keeps a proposal if it is feasible and the best so far, and moves the ledger towards it. */
  private void adopt(LocalProgram.Proposal proposal) {
    if (proposal.content()) {
      unpaidUnder(proposal.bills())
          .filter(unpaid -> unpaid.compareTo(atMost) < 0)
          .ifPresent(unpaid -> keep(ledger.sharesWith(proposal.bills()), unpaid));
    }
    for (FractionalShares bill : proposal.bills().values()) {
      Account account = ledger.account(bill.route.player);
      for (int k = 0; k < bill.units.length; k++) {
        ledger.set(account, k, Math.min(account.shares[k], bill.units[k]));
      }
    }
    for (FractionalShares bill : proposal.bills().values()) {
      for (int k = 0; k < bill.units.length; k++) {
        ledger.raise(ledger.account(bill.route.player), k, bill.units[k]);
      }
    }
    ledger.collectAll();
    Amount unpaid = Amount.of(ledger.unpaid());
    if (unpaid.compareTo(atMost) < (best.isWholeUnits() ? 0 : 1)) {
      keep(ledger.shares(), unpaid);
    }
  }

  /** Returns the units that these bills leave unpaid, unless they overpay an edge. */
  private Optional<Amount> unpaidUnder(Map<Integer, FractionalShares> bills) {
    Amount total = Amount.ZERO;
    for (int edge : open.stream().toArray()) {
      Amount unpaid = Amount.of(ledger.unpaid(edge));
      for (int player : ledger.users(edge)) {
        FractionalShares bill = bills.get(player);
        if (bill != null) {
          int position = bill.route.positionOf(edge);
          Amount before = Amount.of(ledger.account(player).shares[position]);
          unpaid = unpaid.plus(before).minus(bill.share(position));
        }
      }
      if (unpaid.signum() < 0) {
        return Optional.empty();
      }
      total = total.plus(unpaid);
    }
    return Optional.of(total);
  }

  private void keep(Shares shares, Amount unpaid) {
    best = shares;
    atMost = unpaid;
  }
}
