package io.stableshare.singlesource.moats;

import org.jspecify.annotations.Nullable;

/** An arc while it leads out of a moat. Widths are that moat's. */
final class Crossing {
  static final long NO_ALARM = -1;

  final Moat moat;
  final int arc;

  /** Its position among the moat's crossings. */
  final int index;

  /** The width up to which the arc has been charged. */
  long charged;

  /** The width beyond which the moat may not grow before the arc is looked at again. */
  long alarm = NO_ALARM;

  boolean hasEnded;
  @Nullable Crossing nextOnArc;
  @Nullable Crossing nextToVertex;

  Crossing(Moat moat, int arc, int index) {
    this.moat = moat;
    this.arc = arc;
    this.index = index;
    charged = moat.width();
  }
}
