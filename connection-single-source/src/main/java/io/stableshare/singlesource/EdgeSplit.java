package io.stableshare.singlesource;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** How a pass would like each edge of an unchanged tree to be paid. */
interface EdgeSplit {
  /** Leaves every edge to its nearest users. */
  EdgeSplit NONE = (node, payerAt) -> Optional.empty();

  /** Returns pledges that pay for the edge above an open node, or nothing if its users will not. */
  Optional<List<ShareCollector.Pledge>> split(int node, IntFunction<Payer> payerAt);

  /** Returns what spares the payers' searches. */
  default Allowances allowances(WorkingTree tree) {
    return Allowances.none(tree);
  }
}
