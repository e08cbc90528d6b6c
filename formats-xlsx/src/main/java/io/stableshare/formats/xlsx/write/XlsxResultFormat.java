package io.stableshare.formats.xlsx.write;

import io.stableshare.api.spi.Billing;
import io.stableshare.api.spi.ResultFormat;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a result as a workbook. The library that does so is loaded only then. */
public final class XlsxResultFormat implements ResultFormat {
  private static final int ROWS_OF_A_SHEET = 1_048_576;

  @Override
  public String id() {
    return "xlsx";
  }

  @Override
  public String description() {
    return "a workbook of the summary, the bills, what is built and every share";
  }

  @Override
  public void write(Billing result, OutputStream out) throws IOException {
    ResultWorkbook.write(result, ROWS_OF_A_SHEET, out);
  }
}
