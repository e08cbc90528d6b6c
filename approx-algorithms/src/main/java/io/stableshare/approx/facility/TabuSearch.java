package io.stableshare.approx.facility;

import io.stableshare.api.spi.Request;
import io.stableshare.approx.facility.problem.FacilityLocation;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One task of {@link FacilitySearch}: short walks by the best move that is not tabu, each from a
 * random change to the cheapest set that the task has met.
 */
final class TabuSearch {
  private static final int NONE = FacilityLocation.NONE;

  /** Pricing swaps is the dear part of a step, so a step tries only so many facilities to close. */
  private static final int MOST_LEAVERS = 24;

  private static final int LONGEST_TENURE = 10;
  private static final int WORK_BETWEEN_POLLS = 100_000;

  private final OpenFacilities set;
  private final SplittableRandom random;
  private final long workLimit;
  private final Request request;
  private final long[] tabuUntil;
  private final long[] rebates;
  private boolean[] best;
  private long bestCost;
  private long step;
  private long scanned;
  private long nextPoll;
  private boolean stopped;
  private int cursor;

  /** The best move of the current step. Either side may be {@link #NONE}. */
  private int first;

  private int second;
  private long moveCost;

  TabuSearch(OpenFacilities set, SplittableRandom random, long work, Request request) {
    this.set = set;
    this.random = random;
    this.request = request;
    workLimit = set.work() + work;
    best = set.snapshot();
    bestCost = set.cost();
    tabuUntil = new long[best.length];
    rebates = new long[best.length];
  }

  /** Returns the cheapest set met, which is the start if no other is as cheap. */
  boolean[] run() {
    int patience = 4 << random.nextInt(8);
    walk(patience, true);
    while (mayGoOn()) {
      returnToBest();
      kick();
      // A good set of another size is often many swaps away, and a flip would undo the kick first.
      walk(patience, false);
      walk(patience / 4, true);
    }
    return best;
  }

  private boolean mayGoOn() {
    long work = set.work() + scanned;
    if (work >= nextPoll) {
      nextPoll = work + WORK_BETWEEN_POLLS;
      stopped = request.shouldStop();
    }
    return !stopped && work < workLimit;
  }

  private void returnToBest() {
    for (int facility = 0; facility < best.length; facility++) {
      if (set.isOpen(facility) != best[facility]) {
        set.flip(facility);
      }
    }
    scanned += best.length;
  }

  private void kick() {
    int closings = 1 + random.nextInt(3);
    int openings = closings - 1 + random.nextInt(3);
    for (int k = 0; k < closings + openings; k++) {
      boolean closing = k >= openings;
      int[] choices =
          IntStream.range(0, best.length).filter(f -> set.isOpen(f) == closing).toArray();
      scanned += best.length;
      if (choices.length > 0) {
        flip(choices[random.nextInt(choices.length)]);
      }
    }
  }

  /** Moves until so many steps in a row have not improved on this walk's cheapest set. */
  private void walk(int patience, boolean mayResize) {
    long least = set.cost();
    for (int idle = 0; idle < patience && mayGoOn(); idle++) {
      step++;
      chooseMove(mayResize);
      flip(first);
      flip(second);
      if (set.cost() < least) {
        least = set.cost();
        idle = -1;
      }
      if (set.cost() <= bestCost) {
        bestCost = set.cost();
        best = set.snapshot();
      }
    }
  }

  private void flip(int facility) {
    if (facility != NONE) {
      set.flip(facility);
      // Few facilities are open, so barring them from closing for long would freeze the walk.
      tabuUntil[facility] = step + 1 + random.nextInt(set.isOpen(facility) ? 3 : LONGEST_TENURE);
    }
  }

  private void chooseMove(boolean mayResize) {
    first = NONE;
    second = NONE;
    moveCost = Long.MAX_VALUE;
    int leavers = 0;
    int facility = cursor;
    for (int k = 0; k < best.length; k++) {
      facility = facility + 1 == best.length ? 0 : facility + 1;
      if (mayResize) {
        consider(facility, NONE, set.flipCost(facility));
      }
      if (set.isOpen(facility) && leavers < MOST_LEAVERS && step > tabuUntil[facility]) {
        leavers++;
        cursor = facility;
        considerSwaps(facility);
      }
    }
    scanned += (leavers + 2L) * best.length;
  }

  private void considerSwaps(int leaving) {
    set.addSwapRebates(leaving, rebates);
    long closing = set.flipCost(leaving);
    for (int entering = 0; entering < rebates.length; entering++) {
      long cost = closing + set.flipCost(entering) - rebates[entering];
      if (cost < moveCost && !set.isOpen(entering)) {
        consider(entering, leaving, cost);
      }
    }
    Arrays.fill(rebates, 0);
  }

  private void consider(int facility, int partner, long cost) {
    if (cost < moveCost && (step > tabuUntil[facility] || set.cost() + cost < bestCost)) {
      first = facility;
      second = partner;
      moveCost = cost;
    }
  }
}
