package io.stableshare.approx.facility;

import io.stableshare.approx.facility.problem.FacilityLocation;
import java.util.Arrays;

/**
 * A set of open facilities that knows its cost and what opening or closing each one would change. A
 * flip updates only the clients whose nearest or second nearest facility it changes.
 */
final class OpenFacilities {
  private static final int END = -1;

  private final Catchments catchments;
  private final int[][] options;
  private final long[][] delays;
  private final boolean[] open;
  private final long[] flipCost;

  /** Positions in each client's shortlist; that of her ceiling if too few are open. */
  private final int[] nearest;

  private final int[] second;

  /** The clients of each open facility, as doubly linked lists. */
  private final int[] firstClient;

  private final int[] nextClient;
  private final int[] previousClient;
  private long cost;
  private long work;

  /** Starts with the given facilities open. */
  OpenFacilities(Catchments catchments, boolean[] start) {
    this.catchments = catchments;
    options = catchments.lists.problem.options;
    delays = catchments.lists.delays;
    open = start.clone();
    flipCost = catchments.lists.openCosts.clone();
    for (int facility = 0; facility < open.length; facility++) {
      if (open[facility]) {
        cost += flipCost[facility];
        flipCost[facility] = -flipCost[facility];
      }
    }
    nearest = new int[options.length];
    second = new int[options.length];
    nextClient = new int[options.length];
    previousClient = new int[options.length];
    firstClient = new int[open.length];
    Arrays.fill(firstClient, END);
    for (int client = 0; client < options.length; client++) {
      nearest[client] = openFrom(client, 0);
      second[client] = openFrom(client, nearest[client] + 1);
      enter(client);
    }
  }

  long cost() {
    return cost;
  }

  /** Returns roughly how many array entries have been looked at. */
  long work() {
    return work;
  }

  boolean isOpen(int facility) {
    return open[facility];
  }

  boolean[] snapshot() {
    return open.clone();
  }

  /** Returns what {@link #flip} would add to the cost. */
  long flipCost(int facility) {
    return flipCost[facility];
  }

  /**
   * Adds, for each closed facility, how much less it costs to swap it for an open one than the two
   * flips cost apart. The entry of the open one itself is left meaningless.
   */
  void addSwapRebates(int leaving, long[] rebates) {
    for (int client = firstClient[leaving]; client != END; client = nextClient[client]) {
      int[] facilities = options[client];
      long[] row = delays[client];
      int end = second[client];
      long now = row[nearest[client]];
      long fallback = row[end];
      for (int k = 0; k < end; k++) {
        rebates[facilities[k]] += fallback - Math.max(now, row[k]);
      }
      work += 4 + end;
    }
  }

  /** Opens a closed facility or closes an open one. */
  void flip(int facility) {
    boolean opening = !open[facility];
    long openCost = catchments.lists.openCosts[facility];
    open[facility] = opening;
    cost += opening ? openCost : -openCost;
    flipCost[facility] += opening ? -2 * openCost : 2 * openCost;
    int[] clients = catchments.clients[facility];
    int[] positions = catchments.positions[facility];
    work += 1 + clients.length;
    for (int k = 0; k < clients.length; k++) {
      int client = clients[k];
      int position = positions[k];
      if (position > second[client]) {
        continue;
      }
      if (position <= nearest[client]) {
        int before = nearest[client];
        leave(client);
        nearest[client] = opening ? position : second[client];
        second[client] = opening ? before : openFrom(client, second[client] + 1);
        enter(client);
      } else {
        int after = opening ? position : openFrom(client, position + 1);
        flipCost[options[client][nearest[client]]] +=
            delays[client][after] - delays[client][second[client]];
        second[client] = after;
      }
    }
  }

  private int openFrom(int client, int from) {
    int[] facilities = options[client];
    int length = delays[client].length - 1;
    int k = from;
    while (k < length && !open[facilities[k]]) {
      k++;
    }
    work += 4 + k - from;
    return Math.min(k, length);
  }

  private void enter(int client) {
    int facility = account(client, 1);
    if (facility != FacilityLocation.NONE) {
      int next = firstClient[facility];
      nextClient[client] = next;
      previousClient[client] = END;
      firstClient[facility] = client;
      if (next != END) {
        previousClient[next] = client;
      }
    }
  }

  private void leave(int client) {
    int facility = account(client, -1);
    if (facility != FacilityLocation.NONE) {
      int next = nextClient[client];
      int previous = previousClient[client];
      if (previous == END) {
        firstClient[facility] = next;
      } else {
        nextClient[previous] = next;
      }
      if (next != END) {
        previousClient[next] = previous;
      }
    }
  }

  /** Adds or removes a client's part in the cost and the flip costs, and returns her facility. */
  private int account(int client, long sign) {
    int[] facilities = options[client];
    long[] row = delays[client];
    int own = nearest[client];
    long delay = row[own];
    cost += sign * delay;
    for (int k = 0; k < own; k++) {
      flipCost[facilities[k]] -= sign * (delay - row[k]);
    }
    work += 8 + own;
    if (own == row.length - 1) {
      return FacilityLocation.NONE;
    }
    flipCost[facilities[own]] += sign * (row[second[client]] - delay);
    return facilities[own];
  }
}
