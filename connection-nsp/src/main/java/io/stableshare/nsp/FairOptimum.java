package io.stableshare.nsp;

import io.stableshare.api.SharePolicy;
import io.stableshare.api.Shares;
import io.stableshare.api.internal.EqualShare;
import io.stableshare.api.spi.FairSplit;
import java.util.List;
import java.util.Optional;

/** Moves an optimum of LP(P) at actual prices as near to the equal split as its rows allow. */
final class FairOptimum {
  /** Each sweep leaves an optimum, so stopping early costs only a little evenness. */
  private static final int MOST_SWEEPS = 8;

  private FairOptimum() {}

  /** Returns shares of the same total that follow a definite policy. */
  static Shares under(SharePolicy policy, ShareValues optimum) {
    if (policy == SharePolicy.SPARSE) {
      return optimum.toShares();
    }
    ShareValues values = roundedEqualSplit(optimum.program).orElse(optimum);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      changed = splitEachEdgeAnew(values);
    }
    return values.toShares();
  }

  /** If the equal split keeps everybody, some rounding of it does too, as flows are integral. */
  private static Optional<ShareValues> roundedEqualSplit(ShareProgram program) {
    ShareValues floors = new ShareValues(program, use -> equalShare(program, use).floor());
    if (!floors.keepsEverybody()) {
      return Optional.empty();
    }
    ShareValues rounded =
        FlowSolver.improve(floors, floors::share, use -> equalShare(program, use).ceiling());
    return rounded.unpaid() == 0 ? Optional.of(rounded) : Optional.empty();
  }

  private static EqualShare equalShare(ShareProgram program, ShareProgram.Use use) {
    return EqualShare.of(program.profile, use.player(), program.edge(use));
  }

  private static boolean splitEachEdgeAnew(ShareValues values) {
    FairSplit fair = new FairSplit(values.program.profile.game());
    long[] willingness = new long[values.program.routes.size()];
    boolean changed = false;
    for (int edge : values.program.usedEdges) {
      List<ShareProgram.Use> uses = values.program.uses(edge);
      if (uses.size() > 1) {
        uses.forEach(use -> willingness[use.player()] = values.willingness(use));
        int[] users = uses.stream().mapToInt(ShareProgram.Use::player).toArray();
        long[] split =
            fair.split(
                values.paidFor(edge),
                users,
                (player, wanted) -> Math.min(wanted, willingness[player]));
        for (int k = 0; k < split.length; k++) {
          changed |= split[k] != values.share(uses.get(k));
          values.set(uses.get(k), split[k]);
        }
      }
    }
    return changed;
  }
}
