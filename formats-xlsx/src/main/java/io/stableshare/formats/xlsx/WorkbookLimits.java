package io.stableshare.formats.xlsx;

import io.stableshare.api.InvalidInputException;

/** What a workbook may hold, so that reading it fits into half a gigabyte of memory. */
final class WorkbookLimits {
  /** Bytes in the file, which is held in memory. */
  static final int PACKED_BYTES = 64 << 20;

  /** Bytes in all parts together. */
  static final long UNPACKED_BYTES = 512 << 20;

  /** Bytes in a part that is held whole, such as the shared texts. */
  static final long HELD_BYTES = 64 << 20;

  /** Bytes in one row, shared text or tag. */
  static final int RECORD_BYTES = 8 << 20;

  /** Columns in a sheet, as in Excel. */
  static final int COLUMNS = 16_384;

  /** Rows in a sheet, as in Excel. */
  static final int ROWS = 1_048_576;

  static final int SHEETS = 1000;

  private WorkbookLimits() {}

  static InvalidInputException exceeded(String how) {
    return new InvalidInputException(
        "the workbook " + how + ". If you trust it, save the sheet that you need as CSV.");
  }
}
