package io.stableshare.api.spi;

import java.io.IOException;
import java.io.OutputStream;

/** Writes results as one kind of file. */
public interface ResultFormat extends Plugin {
  /** Returns the ending by which a file asks for this format: lower case, without the point. */
  default String extension() {
    return id();
  }

  /**
   * Writes a result, and leaves the stream open. Equal results should give equal bytes, and a name
   * must never turn into markup or a formula.
   *
   * @throws IOException if the stream fails
   */
  void write(Billing result, OutputStream out) throws IOException;
}
