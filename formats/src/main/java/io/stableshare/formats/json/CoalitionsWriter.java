package io.stableshare.formats.json;

import io.stableshare.api.coalition.Coalition;
import io.stableshare.api.coalition.CoalitionAudit;
import java.io.IOException;

/** Writes what an audit found, the same in a result and in an audit's own file. */
public final class CoalitionsWriter {
  private CoalitionsWriter() {}

  /** Adds the entry "coalitions" to the open object. */
  public static void write(JsonOutput out, CoalitionAudit audit) throws IOException {
    int decimals = audit.burdens().game().decimals();
    out.key("coalitions").beginObject().key("savingAtMost");
    if (audit.savingAtMost().isPresent()) {
      out.amount(audit.savingAtMost().get(), decimals);
    } else {
      out.literal("null");
    }
    out.key("worst");
    if (audit.worst().isPresent()) {
      Coalition worst = audit.worst().get();
      out.beginObject().key("players").strings(worst.players());
      out.key("resources").strings(worst.resources());
      out.key("saving").amount(worst.saving(), decimals).endObject();
    } else {
      out.literal("null");
    }
    out.key("coreProvenEmpty").literal(audit.isCoreEmpty()).endObject();
  }
}
