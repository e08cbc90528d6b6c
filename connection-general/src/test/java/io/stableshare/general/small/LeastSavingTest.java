package io.stableshare.general.small;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Profile;
import io.stableshare.api.Share;
import io.stableshare.api.Shares;
import io.stableshare.api.Verifier;
import io.stableshare.api.coalition.Burdens;
import io.stableshare.api.coalition.SavingBound;
import io.stableshare.api.spi.Request;
import io.stableshare.testkit.BruteForce;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class LeastSavingTest {
  @Property(tries = 50, seed = "6", shrinking = ShrinkingMode.OFF)
  void noWholeUnitsThatEnforceTheOptimumLeaveASmallerSaving(@ForAll long seed) {
    Random random = new Random(seed);
    ConnectionGame.Builder builder = ConnectionGame.builder(0);
    for (int edge = 0; edge < 7; edge++) {
      builder.edge(
          "e" + edge,
          "v" + edge % 5,
          "v" + (edge < 5 ? (edge + 1) % 5 : random.nextInt(5)),
          Cost.fixed(1 + random.nextInt(3)));
    }
    for (int player = 0; player < 3; player++) {
      builder.player("p" + player, "v" + player, "v" + (2 + random.nextInt(3)));
    }
    Profile optimum = BruteForce.optima(builder.build()).get(0);
    Verifier verifier = Verifier.of(optimum.game()).withThreads(1);
    List<Shares> enforcing =
        splits(optimum).filter(shares -> verifier.violations(optimum, shares).isEmpty()).toList();
    Assume.that(!enforcing.isEmpty());

    Shares chosen =
        new LeastCoreRule()
            .bill(verifier.certify(optimum, enforcing.get(0)), Request.defaults())
            .shares();

    assertTrue(chosen.isWholeUnits());
    Function<Shares, Amount> saving =
        shares -> SavingBound.byEnumeration(Burdens.of(optimum, shares)).atMost();
    assertEquals(Collections.min(enforcing.stream().map(saving).toList()), saving.apply(chosen));
  }

  /** Hands each unit of each resource to each of its users, in all ways. */
  private static Stream<Shares> splits(Profile profile) {
    Stream<List<Share>> splits = Stream.of(List.of());
    for (int resource : profile.usedResources()) {
      splits =
          splits.flatMap(
              earlier ->
                  splits(
                      earlier, resource, profile.users(resource), profile.resourceCost(resource)));
    }
    return splits.map(
        split -> {
          Shares.Builder shares = Shares.builder(profile.game());
          split.forEach(share -> shares.add(share.player(), share.resource(), share.amount()));
          return shares.build();
        });
  }

  private static Stream<List<Share>> splits(
      List<Share> earlier, int resource, int[] users, long unpaid) {
    if (users.length == 0) {
      return unpaid == 0 ? Stream.of(earlier) : Stream.empty();
    }
    return LongStream.rangeClosed(0, unpaid)
        .boxed()
        .flatMap(
            paid ->
                splits(
                    Stream.concat(
                            earlier.stream(),
                            Stream.of(new Share(users[0], resource, Amount.of(paid))))
                        .toList(),
                    resource,
                    Arrays.copyOfRange(users, 1, users.length),
                    unpaid - paid));
  }
}
