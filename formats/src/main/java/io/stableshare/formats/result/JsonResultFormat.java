package io.stableshare.formats.result;

import io.stableshare.api.spi.Billing;
import io.stableshare.api.spi.ResultFormat;
import io.stableshare.formats.PriceFindings;
import io.stableshare.formats.Provenance;
import io.stableshare.formats.ResultFiles;
import io.stableshare.formats.text.WholeFile.Content;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** Writes the whole result, which {@link ResultFiles#read} reads back. */
public final class JsonResultFormat implements ResultFormat {
  @Override
  public String id() {
    return "json";
  }

  @Override
  public String description() {
    return "the whole result, which can be read and verified again";
  }

  @Override
  public void write(Billing result, OutputStream out) throws IOException {
    Content.text(writer -> write(result, writer)).writeTo(out);
  }

  private static void write(Billing result, Writer writer) throws IOException {
    if (result instanceof Billing.Solved solved) {
      ResultFiles.write(writer, result.profile(), result.shares(), provenance(solved));
    } else if (result instanceof Billing.Priced priced) {
      ResultFiles.write(writer, result.profile(), result.shares(), findings(priced));
    } else {
      throw new IllegalArgumentException(
          result.getClass().getName()
              + " is neither solved nor priced. Pass a solution or a verdict.");
    }
  }

  private static Provenance provenance(Billing.Solved solved) {
    return new Provenance(
        solved.domain(),
        solved.algorithm().orElse("start"),
        solved.reduction(),
        solved.sharePolicy(),
        solved.startCost(),
        solved.lowerBound());
  }

  private static PriceFindings findings(Billing.Priced priced) {
    return new PriceFindings(
        priced.domain(),
        priced.pricer(),
        priced.sharePolicy(),
        priced.subsidyAtLeast(),
        priced.waysOut());
  }
}
