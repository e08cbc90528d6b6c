package io.stableshare.approx.exact;

import io.stableshare.api.Game;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Request;
import io.stableshare.approx.directed.DirectedSearch;
import io.stableshare.approx.facility.FacilitySearch;
import io.stableshare.approx.forest.NetworkSearch;
import io.stableshare.approx.matroid.MatroidSearch;
import java.util.Comparator;
import java.util.stream.Stream;

/** What an exact algorithm starts from, and falls back on. */
final class StartingHeuristics {
  private StartingHeuristics() {}

  /** Runs the best heuristic for a game, bounded by count so that it leaves time for the proof. */
  static Approximation solve(Game game, Request request) {
    ApproximationAlgorithm best =
        Stream.<ApproximationAlgorithm>of(
                new DirectedSearch(),
                new MatroidSearch(),
                new FacilitySearch(),
                new NetworkSearch())
            .filter(heuristic -> heuristic.whyNot(game).isEmpty())
            .max(Comparator.comparingInt(heuristic -> heuristic.priority(game)))
            .orElseThrow();
    return best.solve(
        game,
        Request.defaults()
            .withSeed(request.seed())
            .withThreads(request.threads())
            .withListener(request.listener())
            .withCancellation(request::shouldStop));
  }
}
