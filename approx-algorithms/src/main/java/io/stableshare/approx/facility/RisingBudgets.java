package io.stableshare.approx.facility;

import io.stableshare.api.spi.Request;
import io.stableshare.approx.facility.problem.FacilityLocation;
import io.stableshare.approx.support.TournamentTree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One run of {@link JainMahdianSaberi}, event by event: either a waiting client's budget reaches
 * her next option, or a facility is paid for. Options beyond a client's final budget are never
 * touched.
 */
final class RisingBudgets {
  private static final long NEVER = Long.MAX_VALUE;

  private final FacilityLocation problem;
  private final ClientOffers offers;
  private final boolean[] open;
  private final int[] facilityOf;

  /** How many of her options each client has made an offer to. */
  private final int[] reached;

  private final long[] nextReach;
  private final TournamentTree waiting;

  /** The clients who have made an offer to each facility. */
  private final int[][] bidders;

  private final int[] bidderCount;

  RisingBudgets(FacilityLocation problem) {
    this.problem = problem;
    offers = new ClientOffers(problem.openCosts);
    open = new boolean[problem.facilityCount()];
    bidders = new int[open.length][0];
    bidderCount = new int[open.length];
    facilityOf = new int[problem.clientCount()];
    Arrays.fill(facilityOf, FacilityLocation.NONE);
    reached = new int[facilityOf.length];
    nextReach = new long[facilityOf.length];
    Arrays.setAll(nextReach, this::nextDelay);
    waiting =
        new TournamentTree(facilityOf.length, (a, b) -> Long.compare(nextReach[a], nextReach[b]));
    IntStream.range(0, facilityOf.length)
        .filter(client -> problem.options[client].length == 0)
        .forEach(waiting::remove);
  }

  /** Returns each client's facility. */
  int[] run(Request request) {
    long nextLeap = 0;
    for (long events = 0; waiting.winner() != TournamentTree.NONE; events++) {
      // An event takes about as long as reading the clock.
      if (events % 256 == 0 && request.shouldStop()) {
        connectRestAtOnce();
        break;
      }
      int client = waiting.winner();
      int due = offers.pollDueBefore(nextReach[client]);
      if (due != TournamentTree.NONE) {
        open(due);
      } else if (events < nextLeap) {
        reachOptionsUpTo(client, nextReach[client]);
      } else {
        // A leap looks at everything once, so it must earn that back to be repeated at once.
        int overhead = open.length + facilityOf.length;
        nextLeap = leap(nextReach[client]) >= overhead ? events : events + overhead;
      }
    }
    return facilityOf;
  }

  private long nextDelay(int client) {
    long[] delays = problem.delays[client];
    return reached[client] < delays.length ? delays[reached[client]] : NEVER;
  }

  /**
   * Advances to a time before which no facility can be due, even if every waiting client made it an
   * offer now. Until then the order of events does not matter, and going client by client is far
   * kinder to the cache. Returns the number of options reached.
   */
  private long leap(long now) {
    int[] clients =
        IntStream.range(0, facilityOf.length)
            .filter(
                client ->
                    facilityOf[client] == FacilityLocation.NONE
                        && problem.options[client].length > 0)
            .toArray();
    long leastLack =
        IntStream.range(0, open.length)
            .filter(facility -> !open[facility])
            .mapToLong(facility -> offers.lack(facility, now))
            .min()
            .orElse(0);
    long count = 0;
    for (int client : clients) {
      count += reachOptionsUpTo(client, now + leastLack / clients.length);
    }
    return count;
  }

  private int reachOptionsUpTo(int client, long time) {
    int before = reached[client];
    while (facilityOf[client] == FacilityLocation.NONE && nextReach[client] <= time) {
      reachNextOption(client);
    }
    waiting.update(client);
    return reached[client] - before;
  }

  private void reachNextOption(int client) {
    int facility = problem.options[client][reached[client]];
    if (open[facility]) {
      connect(client, facility);
      return;
    }
    if (bidderCount[facility] == bidders[facility].length) {
      bidders[facility] = Arrays.copyOf(bidders[facility], 4 + bidderCount[facility] * 3 / 2);
    }
    bidders[facility][bidderCount[facility]++] = client;
    offers.start(facility, nextReach[client]);
    reached[client]++;
    nextReach[client] = nextDelay(client);
  }

  private void open(int facility) {
    open[facility] = true;
    for (int k = 0; k < bidderCount[facility]; k++) {
      int client = bidders[facility][k];
      if (facilityOf[client] == FacilityLocation.NONE) {
        connect(client, facility);
      } else {
        switchIfNearer(client, facility);
      }
    }
  }

  /** From now on the client offers each facility what she would save by switching to it. */
  private void connect(int client, int facility) {
    facilityOf[client] = facility;
    waiting.remove(client);
    long delay = problem.game.delay(client, facility);
    long[] delays = problem.delays[client];
    for (int k = 0; k < reached[client]; k++) {
      offers.freeze(problem.options[client][k], delays[k], Math.max(0, delay - delays[k]));
    }
  }

  private void switchIfNearer(int client, int facility) {
    long before = problem.game.delay(client, facilityOf[client]);
    long after = problem.game.delay(client, facility);
    if (after < before) {
      facilityOf[client] = facility;
      long[] delays = problem.delays[client];
      for (int k = 0; delays[k] < before; k++) {
        offers.lower(problem.options[client][k], before - Math.max(after, delays[k]));
      }
    }
  }

  /** Gives each waiting client in turn the option that adds least. */
  private void connectRestAtOnce() {
    for (int client = waiting.winner(); client != TournamentTree.NONE; client = waiting.winner()) {
      long least = Long.MAX_VALUE;
      for (int k = 0; k < problem.options[client].length; k++) {
        int facility = problem.options[client][k];
        long added = problem.delays[client][k] + (open[facility] ? 0 : problem.openCosts[facility]);
        if (added < least) {
          least = added;
          facilityOf[client] = facility;
        }
      }
      open[facilityOf[client]] = true;
      waiting.remove(client);
    }
  }
}
