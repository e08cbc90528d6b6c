package io.stableshare.approx.directed.greedy;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.spi.Approximation;
import io.stableshare.api.spi.ApproximationAlgorithm;
import io.stableshare.api.spi.Guarantee;
import io.stableshare.api.spi.Request;
import io.stableshare.graph.Network;
import io.stableshare.graph.SingleSource;
import io.stableshare.graph.SteinerTree;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The recursive greedy algorithm of Charikar et al. for directed Steiner trees, at level 2.
 *
 * <p>It serves single-source games, directed or not and with or without groups, whose k players
 * times vertices and edges come to at most ten million. It costs at most min(k, 4 √k) times the
 * optimum. The ratio of level i is i² (i - 1) k^(1/i), counting the factor i that flattening a tree
 * to i levels can cost, so level 3 promises less than level 2 up to 8,303 players.
 *
 * <p>Each step buys the bunch of least cost per new player: a shortest path from the source to a
 * hub, and shortest paths from there to the players nearest to it. It takes at most 2k + 1
 * searches, O(k n) memory and O(k² n) further steps at worst.
 *
 * <p>M. Charikar, C. Chekuri, T. Cheung, Z. Dai, A. Goel, S. Guha and M. Li, "Approximation
 * Algorithms for Directed Steiner Problems", Journal of Algorithms 33 (1999).
 */
public final class Charikar implements ApproximationAlgorithm {
  private static final long MOST_WORK = 10_000_000;

  /** Creates the algorithm. */
  public Charikar() {}

  @Override
  public String id() {
    return "charikar";
  }

  @Override
  public String description() {
    return "the level-2 greedy of Charikar et al., for small directed or group Steiner trees";
  }

  @Override
  public Optional<String> whyNot(Game game) {
    return SingleSource.whyNot(game).or(() -> whyTooLarge((ConnectionGame) game));
  }

  private static Optional<String> whyTooLarge(ConnectionGame game) {
    long size = (long) game.vertices().size() + game.resources().size();
    return game.players().size() * size <= MOST_WORK
        ? Optional.empty()
        : Optional.of(
            "it has %d players, and with %d vertices and edges the greedy is practical up to %d"
                .formatted(game.players().size(), size, MOST_WORK / size));
  }

  @Override
  public int priority(Game game) {
    return 5;
  }

  @Override
  public String guaranteeInGeneral() {
    return "ratio min(k, 4 sqrt(k)) for k players (level 2)";
  }

  @Override
  public Optional<Guarantee> guarantee(Game game) {
    if (whyNot(game).isPresent()) {
      return Optional.empty();
    }
    int players = Math.max(1, SingleSource.of(game).travellers().length);
    BigDecimal ratio =
        BigDecimal.valueOf(4 * Math.sqrt(players))
            .setScale(2, RoundingMode.CEILING)
            .min(BigDecimal.valueOf(players));
    return Optional.of(new Guarantee(ratio, false, "level 2, k = " + players));
  }

  @Override
  public Approximation solve(Game game, Request request) {
    requireServes(game);
    SingleSource source = SingleSource.of(game);
    IntStream edges =
        source.root() == Network.NONE ? IntStream.empty() : new Bunches(source).buy(request);
    return Approximation.of(SteinerTree.within(source, edges).profile());
  }
}
