package io.stableshare.matroid;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A facility game as the dual of its relaxation sees it: each client's cap on her credit, and the
 * facilities nearer than that.
 */
final class ClientReach {
  private static final long FINEST = 1 << 10;

  final MatroidGame game;

  /** Credits are counted in this many parts of a unit. */
  final long parts;

  /** In parts. No credit exceeds what its client bears alone, or by opting out. */
  final long[] caps;

  /** For each client, nearest first. */
  final int[][] facilities;

  /** In parts. */
  final long[][] delays;

  /** Takes a further cap for each client, beyond which a credit is of no use. */
  ClientReach(MatroidGame game, IntFunction<Optional<Amount>> useful) {
    this.game = game;
    int clients = game.players().size();
    facilities = new int[clients][];
    delays = new long[clients][];
    caps = new long[clients];
    Arrays.setAll(facilities, this::usable);
    Arrays.setAll(caps, this::alone);
    long largestSum =
        Arrays.stream(caps).sum()
            + IntStream.range(0, game.resources().size())
                .mapToLong(facility -> game.costAtLoad(facility, 1))
                .max()
                .orElse(0);
    parts = Math.max(1, Math.min(FINEST, Long.highestOneBit((1L << 61) / (largestSum + 1))));
    for (int client = 0; client < clients; client++) {
      narrow(client, useful.apply(client));
    }
  }

  static Optional<String> whyNot(Game game) {
    if (!(game instanceof MatroidGame matroids)) {
      return Optional.of("it is not a matroid game");
    }
    if (!game.hasFixedCosts()) {
      return Optional.of("its costs depend on their users");
    }
    return IntStream.range(0, game.players().size())
        .filter(player -> matroids.rank(player) > 1)
        .mapToObj(player -> "player \"" + game.players().get(player) + "\" needs several resources")
        .findFirst();
  }

  private int[] usable(int client) {
    int[] ground = game.groundSet(client);
    Matroid matroid = game.matroid(client);
    return IntStream.range(0, ground.length)
        .filter(element -> matroid.isIndependent(new int[] {element}))
        .map(element -> ground[element])
        .toArray();
  }

  private long alone(int client) {
    long served =
        Arrays.stream(facilities[client])
            .mapToLong(facility -> game.costAtLoad(facility, 1) + game.delay(client, facility))
            .min()
            .orElse(0);
    return Math.min(served, game.optOut(client).orElse(served));
  }

  private void narrow(int client, Optional<Amount> useful) {
    record Near(int facility, long delay) {}
    long alone = caps[client];
    caps[client] =
        useful
            .filter(most -> most.compareTo(game.amount(alone)) < 0)
            .map(most -> most.dividedBy(money(1)).round(0, RoundingMode.FLOOR).longValueExact())
            .orElse(alone * parts);
    List<Near> near =
        Arrays.stream(facilities[client])
            .mapToObj(facility -> new Near(facility, game.delay(client, facility)))
            .filter(one -> one.delay() < alone && one.delay() * parts < caps[client])
            .sorted(Comparator.comparingLong(Near::delay))
            .toList();
    facilities[client] = near.stream().mapToInt(Near::facility).toArray();
    delays[client] = near.stream().mapToLong(one -> one.delay() * parts).toArray();
  }

  /** Returns a facility's cost in parts. */
  long cost(int facility) {
    return game.costAtLoad(facility, 1) * parts;
  }

  Amount money(long countOfParts) {
    return game.amount(countOfParts).dividedBy(Amount.of(parts));
  }

  /**
   * Returns credits that offer no facility more than it costs, by cutting all offers to such a one
   * in proportion.
   */
  long[] feasible(long[] proposed) {
    long[] offered = new long[game.resources().size()];
    long[] credits = new long[caps.length];
    Arrays.setAll(credits, client -> Math.min(proposed[client], caps[client]));
    for (int client = 0; client < caps.length; client++) {
      for (int k = 0; k < delays[client].length; k++) {
        offered[facilities[client][k]] += Math.max(0, credits[client] - delays[client][k]);
      }
    }
    for (int client = 0; client < caps.length; client++) {
      long wanted = credits[client];
      for (int k = 0; k < delays[client].length && delays[client][k] < wanted; k++) {
        int facility = facilities[client][k];
        if (offered[facility] > cost(facility)) {
          long offer =
              BigInteger.valueOf(wanted - delays[client][k])
                  .multiply(BigInteger.valueOf(cost(facility)))
                  .divide(BigInteger.valueOf(offered[facility]))
                  .longValueExact();
          credits[client] = Math.min(credits[client], delays[client][k] + offer);
        }
      }
    }
    return credits;
  }
}
