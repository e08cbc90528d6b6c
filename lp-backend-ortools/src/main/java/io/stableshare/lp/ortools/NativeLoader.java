package io.stableshare.lp.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Loads OR-Tools' native libraries, and says why if that fails. */
final class NativeLoader {
  private NativeLoader() {}

  /**
   * Loads on a thread of its own. An interrupt of the caller would close the files being unpacked,
   * and leave the back end unavailable for good.
   */
  static Optional<String> loadUninterruptibly() {
    return CompletableFuture.supplyAsync(
            NativeLoader::load, task -> new Thread(task, "stableshare-ortools-loader").start())
        .join();
  }

  private static Optional<String> load() {
    String platform = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
    try {
      Loader.loadNativeLibraries();
      // The loader keeps quiet about most failures, so only a native call tells.
      return MPSolver.supportsProblemType(
              MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING)
          ? Optional.empty()
          : Optional.of("the OR-Tools on java.library.path was built without SCIP");
    } catch (UnsatisfiedLinkError e) {
      return Optional.of(
          "its native libraries for %s did not load from %s (java.io.tmpdir), which must be writable and allow execution"
              .formatted(platform, System.getProperty("java.io.tmpdir")));
    } catch (LinkageError | RuntimeException e) {
      return Optional.of(
          "its native libraries for %s are not on the class path or do not work (%s)"
              .formatted(platform, e.getMessage()));
    }
  }
}
