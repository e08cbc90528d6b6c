package io.stableshare.singlesource.moats;

import io.stableshare.graph.MinHeap;
import io.stableshare.graph.Network;
import java.util.Arrays;

/** The time, by which all growing moats widen alike, and when each is next to be looked at. */
final class Timeline {
  private final MinHeap appointments = new MinHeap();
  private final long[] due;
  private long now;

  Timeline(int moats) {
    due = new long[moats];
    Arrays.fill(due, Long.MAX_VALUE);
  }

  long now() {
    return now;
  }

  /** Has a moat looked at after a delay, unless it is due sooner. */
  void callAfter(int moat, long delay) {
    if (delay < due[moat] - now) {
      due[moat] = now + delay;
      appointments.add(moat, due[moat]);
    }
  }

  /** Returns a moat that is due now, or {@link Network#NONE}. */
  int nextDue() {
    while (appointments.minKey() == now) {
      int moat = appointments.removeMin();
      if (due[moat] == now) {
        due[moat] = Long.MAX_VALUE;
        return moat;
      }
    }
    return Network.NONE;
  }

  /** Moves on to the next appointment, and returns whether there is one. */
  boolean advance() {
    if (appointments.isEmpty()) {
      return false;
    }
    now = appointments.minKey();
    return true;
  }
}
