package io.stableshare.singlesource.moats;

/** Decides which of the moats that may grow do so. */
interface Pace {
  /** All at once. */
  Pace EVEN = Moat::grow;

  /** Hears that a moat may grow. */
  void release(Moat moat);

  /** Is asked before time moves on, and returns whether it has started a moat. */
  default boolean reconsider() {
    return false;
  }
}
