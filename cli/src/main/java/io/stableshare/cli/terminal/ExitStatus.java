package io.stableshare.cli.terminal;

/** What the process tells its caller. Of several, the highest counts. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int FAULT = 3;
  static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
