package io.stableshare.general;

import io.stableshare.api.Profile;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.Shares;
import io.stableshare.api.internal.EqualShare;
import io.stableshare.api.spi.FairSplit;
import io.stableshare.api.spi.Outcome;
import io.stableshare.api.spi.Request;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Brings shares as near to the equal split as everybody's detours allow. */
final class FairShares {
  private static final int SWEEPS = 8;

  /** Nobody is asked to pay more once the sweeps have settled this many vertices. */
  private static final long SWEEP_WORK = 20_000_000;

  private FairShares() {}

  /** Returns the outcome for an equilibrium, with its shares evened out if the request says so. */
  static Outcome outcome(Profile profile, Shares shares, Navigator navigator, Request request) {
    SharePolicy policy = request.sharePolicy().resolve(profile);
    return new Outcome(
        profile,
        policy == SharePolicy.FAIR
            ? equalSplit(profile, navigator)
                .orElseGet(() -> evenOut(profile, shares, navigator, request))
            : shares,
        policy);
  }

  /**
   * Returns an equilibrium within a unit of the equal split, always if that split is one. It is in
   * whole units unless nobody will take an odd unit.
   */
  static Optional<Shares> equalSplit(Profile profile, Navigator navigator) {
    Ledger ledger = new Ledger(profile, navigator);
    ledger.setAll((edge, player) -> EqualShare.of(profile, player, edge).floor());
    if (!ledger.allContent()) {
      return Optional.empty();
    }
    FairSplit split = new FairSplit(ledger.game);
    for (int edge : ledger.unpaidEdges()) {
      resplit(ledger, edge, split, () -> 1);
    }
    return ledger.unpaid() == 0 ? Optional.of(ledger.shares()) : exactSplit(ledger);
  }

  private static Optional<Shares> exactSplit(Ledger ledger) {
    Shares.Builder shares = Shares.builder(ledger.game);
    for (Account account : ledger.accounts()) {
      Route route = account.route;
      FractionalShares bill = new FractionalShares(route, new long[route.edges.length]);
      for (int k = 0; k < route.edges.length; k++) {
        bill.add(k, EqualShare.of(ledger.start, route.player, route.edges[k]).exact());
      }
      if (!bill.violations(ledger.navigator, ledger.tolls).isEmpty()) {
        return Optional.empty();
      }
      bill.addTo(shares, ledger.game);
    }
    return Optional.of(shares.build());
  }

  /**
   * Splits each edge anew, given what its users would bear, until nothing changes or the request
   * says stop. Everybody stays content and no edge gets less. Shares between whole units are too
   * tight to touch.
   */
  static Shares evenOut(Profile profile, Shares shares, Navigator navigator, Request request) {
    if (!shares.isWholeUnits() || request.shouldStop()) {
      return shares;
    }
    Ledger ledger = new Ledger(profile, navigator);
    ledger.setAll((edge, player) -> shares.units(player, edge));
    long enough = navigator.work() + SWEEP_WORK;
    boolean changed = true;
    for (int sweep = 0; sweep < SWEEPS && changed && navigator.work() < enough; sweep++) {
      FairSplit split = new FairSplit(ledger.game);
      changed = false;
      for (int edge : ledger.edges()) {
        if (request.shouldStop()) {
          return ledger.shares();
        }
        changed |=
            resplit(ledger, edge, split, () -> navigator.work() < enough ? ledger.cost(edge) : 0);
      }
    }
    return ledger.shares();
  }

  /** Returns whether any share of the edge changed. */
  private static boolean resplit(
      Ledger ledger, int edge, FairSplit split, LongSupplier greatestRise) {
    int[] users = ledger.users(edge);
    long[] shares =
        split.split(
            ledger.cost(edge),
            users,
            (player, wanted) -> {
              Account account = ledger.account(player);
              int position = account.route.positionOf(edge);
              return account.wouldPayAmongOthers(
                  position, Math.min(wanted, account.shares[position] + greatestRise.getAsLong()));
            });
    boolean changed = false;
    for (int k = 0; k < users.length; k++) {
      Account account = ledger.account(users[k]);
      int position = account.route.positionOf(edge);
      changed |= account.shares[position] != shares[k];
      ledger.set(account, position, shares[k]);
    }
    return changed;
  }
}
