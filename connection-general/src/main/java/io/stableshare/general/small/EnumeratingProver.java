package io.stableshare.general.small;

import io.stableshare.api.Amount;
import io.stableshare.api.Game;
import io.stableshare.api.coalition.Burdens;
import io.stableshare.api.coalition.EmptyCore;
import io.stableshare.api.coalition.SavingBound;
import io.stableshare.api.spi.CoalitionProver;
import io.stableshare.api.spi.Request;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives the true largest saving in a small game, and decides whether its core is empty. */
public final class EnumeratingProver implements CoalitionProver {
  /** Creates the prover. */
  public EnumeratingProver() {}

  @Override
  public String id() {
    return "every-coalition";
  }

  @Override
  public String description() {
    return "Tries every coalition, for small games";
  }

  @Override
  public Optional<String> whyNot(Game game) {
    return SmallGame.whyTooLarge(game);
  }

  @Override
  public int priority(Game game) {
    return 90;
  }

  @Override
  public boolean handlesOptOuts() {
    return true;
  }

  @Override
  public SavingBound prove(Burdens burdens, Request request) {
    requireServes(burdens.game());
    return SavingBound.byEnumeration(burdens);
  }

  /**
   * Finds by how much burdens under which nobody saves must fall short of the optimum. The dual is
   * the proof.
   */
  @Override
  public Optional<EmptyCore> proveCoreEmpty(Game game, Request request) {
    requireServes(game);
    CoalitionCosts costs = new CoalitionCosts(new SmallGame(game));
    int everybody = (1 << game.players().size()) - 1;
    LevelProgram program = new LevelProgram(game.players().size(), Amount.ZERO);
    SumLimit row =
        SumLimit.atLeast(players(everybody), Amount.of(costs.of(everybody))).yielding(SumLimit.ONE);
    do {
      program.add(row);
      program.solve();
      int worst = costs.worst(program.values());
      row = SumLimit.atMost(players(worst), Amount.of(costs.of(worst)));
    } while (program.violates(row));
    if (program.level().signum() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        EmptyCore.byCover(
            game,
            program.duals().entrySet().stream()
                .filter(dual -> !dual.getKey().negated())
                .collect(
                    Collectors.toMap(
                        dual -> Set.copyOf(dual.getKey().variables()), Map.Entry::getValue))));
  }

  private static List<Integer> players(int set) {
    return Arrays.stream(SmallGame.members(set)).boxed().toList();
  }
}
