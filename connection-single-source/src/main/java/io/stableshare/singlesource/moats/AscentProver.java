package io.stableshare.singlesource.moats;

import io.stableshare.api.Game;
import io.stableshare.api.coalition.Burdens;
import io.stableshare.api.coalition.Credits;
import io.stableshare.api.coalition.SavingBound;
import io.stableshare.api.spi.CoalitionProver;
import io.stableshare.api.spi.Request;
import io.stableshare.graph.SingleSource;
import java.util.Arrays;
import java.util.Optional;

/** Bounds what coalitions save in a single-source game, under any tariff. */
public final class AscentProver implements CoalitionProver {
  /** Creates the prover. */
  public AscentProver() {}

  @Override
  public String id() {
    return "dual-ascent";
  }

  @Override
  public String description() {
    return "bounds every coalition's saving by growing moats, for single-source games";
  }

  @Override
  public Optional<String> whyNot(Game game) {
    return SingleSource.whyNot(game);
  }

  @Override
  public int priority(Game game) {
    return 60;
  }

  @Override
  public boolean handlesOptOuts() {
    return true;
  }

  @Override
  public SavingBound prove(Burdens burdens, Request request) {
    Game game = burdens.game();
    requireServes(game);
    SingleSource source = SingleSource.of(game);
    long[] caps = new long[game.players().size()];
    Arrays.setAll(
        caps,
        player ->
            Math.min(burdens.unitsRoundedUp(player), game.optOut(player).orElse(Purse.UNLIMITED)));
    return Credits.ofMoats(source.game(), new Ascent(source, caps).run(request)).bound(burdens);
  }
}
