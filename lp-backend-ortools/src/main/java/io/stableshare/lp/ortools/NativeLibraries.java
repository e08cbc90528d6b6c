package io.stableshare.lp.ortools;

import java.util.Optional;

/** Loads OR-Tools once, when this class is first used. */
final class NativeLibraries {
  static final Optional<String> OBSTACLE = NativeLoader.loadUninterruptibly();

  private NativeLibraries() {}
}
