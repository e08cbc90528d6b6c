package io.stableshare.nsp;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Profile;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.spi.Outcome;
import java.util.Arrays;
import java.util.function.Function;

/** Algorithm 4, with the step for delays that it lacks, and with any solver for LP(P). */
final class NSePa {
  private NSePa() {}

  static Outcome reduce(
      Profile start, SharePolicy wish, Function<ShareProgram, ShareValues> solver) {
    ConnectionGame game = (ConnectionGame) start.game();
    AlternativeSearch search = new AlternativeSearch(game);
    Prices standAlone = Prices.standAlone(game);
    Profile profile = game.hasDelays() ? withoutNeedlessDelays(start, search, standAlone) : start;
    ShareValues optimum = solver.apply(new ShareProgram(profile, search, standAlone));
    if (optimum.unpaid() > 0) {
      profile = DeviationPhases.from(optimum);
    }
    if (optimum.unpaid() > 0 || !game.hasFixedCosts()) {
      optimum = solver.apply(new ShareProgram(profile, search, Prices.actual(profile)));
    }
    SharePolicy policy = wish.resolve(profile);
    return new Outcome(profile, FairOptimum.under(policy, optimum), policy);
  }

  /** LP(P) has no solution while delays alone drive a player off. One best response ends that. */
  private static Profile withoutNeedlessDelays(
      Profile start, AlternativeSearch search, Prices prices) {
    int[][] paths = new int[start.game().players().size()][];
    Arrays.setAll(paths, player -> search.bestResponseToFreePath(player, start, prices));
    return Profile.of(start.game(), paths);
  }
}
