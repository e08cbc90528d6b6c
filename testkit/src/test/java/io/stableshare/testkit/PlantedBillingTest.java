package io.stableshare.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.Shares;
import io.stableshare.api.spi.BillingRule;
import io.stableshare.api.spi.GamePlugin;
import io.stableshare.api.spi.Outcome;
import io.stableshare.api.spi.Request;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PlantedBillingTest {
  private abstract static class Planted implements GamePlugin {
    @Override
    public String id() {
      return "planted";
    }

    @Override
    public Optional<String> whyNot(Game game) {
      return game instanceof ConnectionGame && game.hasFixedCosts()
          ? Optional.empty()
          : Optional.of("it is no plain network");
    }
  }

  private static final class Rule extends Planted implements BillingRule {
    private final Function<Equilibrium, Shares> shares;

    Rule(Function<Equilibrium, Shares> shares) {
      this.shares = shares;
    }

    @Override
    public Outcome bill(Equilibrium stable, Request request) {
      return new Outcome(stable.profile(), shares.apply(stable), SharePolicy.SPARSE);
    }
  }

  private static Shares firstUserPays(Equilibrium stable) {
    Profile profile = stable.profile();
    Shares.Builder shares = Shares.builder(stable.game());
    for (int resource : profile.usedResources()) {
      shares.add(profile.users(resource)[0], resource, profile.resourceCost(resource));
    }
    return shares.build();
  }

  @Test
  void billsThatFollowTheRowsAreCaught() {
    Rule rule = new Rule(PlantedBillingTest::firstUserPays);
    ContractRun.assertCaught(rule, "ignoresOrderAndIds", "moves the bill");
    ContractRun.assertCaught(rule, "billsInterchangeablePlayersAlike", "are interchangeable");
  }

  @Test
  void billsThatDriveAPlayerAwayAreCaught() {
    Rule lastUserPays =
        new Rule(
            stable -> {
              Profile profile = stable.profile();
              Shares.Builder shares = Shares.builder(stable.game());
              for (int resource : profile.usedResources()) {
                shares.add(
                    profile.users(resource)[profile.userCount(resource) - 1],
                    resource,
                    profile.resourceCost(resource));
              }
              return shares.build();
            });
    ContractRun.assertCaught(lastUserPays, "keepsAnEquilibriumAtNoGreaterCost", "player");
    assertEquals(
        Optional.empty(),
        ContractRun.failure(new Rule(Equilibrium::shares), "keepsAnEquilibriumAtNoGreaterCost"));
  }
}
