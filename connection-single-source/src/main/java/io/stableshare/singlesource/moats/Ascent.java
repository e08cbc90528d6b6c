package io.stableshare.singlesource.moats;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.coalition.MoatLog;
import io.stableshare.api.spi.Request;
import io.stableshare.graph.Network;
import io.stableshare.graph.SingleSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One run of the dual ascent. A band's moat is all that it reaches by tight arcs, and grows while
 * it holds neither the root nor another band that can take more credit.
 */
final class Ascent {
  /** Leaves room to add a time and a slack. */
  private static final long MOST_PARTS = 1L << 61;

  private final Pace pace;
  private final int root;
  private final long partsPerUnit;
  private final Purse.Account[] accounts;
  private final List<List<Band>> residents;
  private final List<Moat> moats = new ArrayList<>();
  private final Timeline timeline;
  private final ArcSlacks slacks;
  private final MoatLog log;

  /** Prepares a run in which no credit exceeds its limit, in units or {@link Purse#UNLIMITED}. */
  Ascent(SingleSource source, long[] limits, Pace pace) {
    this.pace = pace;
    ConnectionGame game = source.game();
    int[] travellers = source.travellers();
    PrivateExits exits = new PrivateExits(source);
    long[] caps = limits.clone();
    for (int player : travellers) {
      caps[player] = Math.min(caps[player], exits.price(player));
    }
    root = source.root();
    partsPerUnit = partsPerUnit(source, caps);
    boolean pathsEndAtRoot = travellers.length == 0 || game.destination(travellers[0]) == root;
    log = new MoatLog(root, pathsEndAtRoot, partsPerUnit);
    timeline = new Timeline(travellers.length);
    slacks = new ArcSlacks(source, partsPerUnit);
    residents = new ArrayList<>(Collections.nCopies(game.vertices().size(), List.of()));
    accounts = new Purse.Account[caps.length];
    for (int player = 0; player < caps.length; player++) {
      long cap = caps[player] == Purse.UNLIMITED ? Purse.UNLIMITED : caps[player] * partsPerUnit;
      accounts[player] = new Purse.Account(player, game.weight(player), cap);
    }
    Map<List<Integer>, Moat> byTerminals = new HashMap<>();
    for (int player : travellers) {
      if (caps[player] > 0) {
        List<Integer> terminals = exits.terminalsToHold(player);
        Moat moat = byTerminals.computeIfAbsent(terminals, key -> open(key, source.towardsRoot()));
        moat.purse.admit(accounts[player], 0);
      }
    }
  }

  /** Returns the finest division of the unit in which no width or time overflows. */
  private static long partsPerUnit(SingleSource source, long[] caps) {
    long costs = IntStream.range(0, source.towardsRoot().edgeCount()).mapToLong(source::cost).sum();
    long capped = Arrays.stream(caps).filter(cap -> cap != Purse.UNLIMITED).sum();
    return Long.highestOneBit(Math.max(1, MOST_PARTS / (costs + capped + 1)));
  }

  private Moat open(List<Integer> terminals, Network network) {
    Band band = new Band(terminals);
    Moat moat = new Moat(moats.size(), band, network, slacks, timeline);
    band.moat = moat;
    moats.add(moat);
    for (int terminal : terminals) {
      if (residents.get(terminal).isEmpty()) {
        residents.set(terminal, new ArrayList<>(1));
      }
      residents.get(terminal).add(band);
    }
    return moat;
  }

  /** Grows the moats until none can grow or the request is cancelled, and returns their log. */
  MoatLog run(Request request) {
    for (Moat moat : moats) {
      moat.owner.terminals.forEach(terminal -> add(moat, terminal));
      pace.release(moat);
    }
    do {
      for (int id = timeline.nextDue(); id != Network.NONE; id = timeline.nextDue()) {
        attend(moats.get(id));
      }
    } while (!request.isCancelled()
        && (slacks.review() || pace.reconsider() || timeline.advance()));
    moats.stream().filter(moat -> !moat.vertices().isEmpty()).forEach(moat -> moat.end(log));
    return log;
  }

  /** Returns each player's credit in units, after the run. */
  double[] credits() {
    return Arrays.stream(accounts)
        .mapToDouble(account -> (double) account.credit / partsPerUnit)
        .toArray();
  }

  private void add(Moat moat, int vertex) {
    moat.add(vertex, residents.get(vertex));
  }

  /** Does all that is due in a moat at this instant. */
  private void attend(Moat moat) {
    while (moat.isGrowing()) {
      moat.purse.applyCaps(moat.width());
      if (moat.purse.isFull()) {
        moat.rest();
        moat.owner.retire().forEach(band -> pace.release(moatOf(band)));
      } else if (!moat.met.isEmpty()) {
        meet(moat, moat.met.element().current());
      } else {
        int reached = moat.nextReached();
        if (reached == Network.NONE) {
          return;
        } else if (reached == root) {
          moat.rest();
        } else {
          add(moat, reached);
        }
      }
    }
  }

  private void meet(Moat moat, Band other) {
    Band band = moat.owner;
    if (other == band || (other.isSpent() && other.moat == null)) {
      moat.met.pop();
    } else if (other.isSpent()) {
      takeOver(band, other);
      pace.release(moatOf(band));
    } else if (other.leader() != band) {
      moat.rest();
      band.waitFor(other);
    } else {
      for (Band inCycle = other; inCycle != band; ) {
        Band next = inCycle.awaited();
        takeOver(band, inCycle);
        band.include(inCycle);
        inCycle = next;
      }
      pace.release(moatOf(band));
    }
  }

  /** Gives a band the union of its moat and another's, by moving the smaller into the larger. */
  private void takeOver(Band band, Band other) {
    Moat own = moatOf(band);
    Moat taken = moatOf(other);
    Moat larger = own.size() >= taken.size() ? own : taken;
    Moat smaller = own.size() >= taken.size() ? taken : own;
    smaller.vertices().forEach(vertex -> add(larger, vertex));
    smaller.end(log);
    smaller.purse.passOn(larger.purse, larger.width());
    other.moat = null;
    band.moat = larger;
    larger.owner = band;
  }

  private static Moat moatOf(Band band) {
    return Objects.requireNonNull(band.moat);
  }
}
