package io.stableshare.general.small;

import io.stableshare.api.Amount;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.internal.EqualShare;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The shares that enforce a profile, as variables of a {@link LevelProgram}, in units. Ways out and
 * coalitions are many, so each becomes a row only once it is violated.
 */
final class EnforcingShares {
  private record Slot(int player, int resource) {}

  private final Profile profile;
  private final CoalitionCosts costs;
  private final List<Slot> slots = new ArrayList<>();
  private final List<List<SumLimit>> waysOut = new ArrayList<>();
  private final List<SumLimit> enforcingRows = new ArrayList<>();

  /** In these, the level is the saving. */
  private final List<SumLimit> coalitionRows = new ArrayList<>();

  EnforcingShares(Profile profile) {
    this.profile = profile;
    SmallGame listed = new SmallGame(profile.game());
    costs = new CoalitionCosts(listed);
    for (int resource : profile.usedResources()) {
      Arrays.stream(profile.users(resource))
          .forEach(player -> slots.add(new Slot(player, resource)));
      List<Integer> shares = variables(slot -> slot.resource() == resource);
      enforcingRows.add(SumLimit.atLeast(shares, Amount.of(profile.resourceCost(resource))));
      enforcingRows.add(SumLimit.atMost(shares, Amount.of(profile.resourceCost(resource))));
    }
    players().forEach(player -> waysOut.add(waysOut(player, listed.choices(player))));
  }

  /**
   * What a player pays for the resources that she would leave is at most what else she would bear.
   */
  private List<SumLimit> waysOut(int player, List<SmallGame.Choice> choices) {
    Map<Integer, Long> leastByKept = new TreeMap<>();
    for (SmallGame.Choice choice : choices) {
      int kept = 0;
      long extra = choice.unshared() - profile.unshared(player);
      for (int resource : SmallGame.members(choice.resources())) {
        if (profile.uses(player, resource)) {
          kept |= 1 << resource;
        } else {
          extra += profile.resourceCostWith(resource, player);
        }
      }
      leastByKept.merge(kept, extra, Math::min);
    }
    return leastByKept.entrySet().stream()
        .map(
            way ->
                SumLimit.atMost(
                    variables(
                        slot ->
                            slot.player() == player && (way.getKey() >> slot.resource() & 1) == 0),
                    Amount.of(way.getValue())))
        .toList();
  }

  private IntStream players() {
    return IntStream.range(0, profile.game().players().size());
  }

  private List<Integer> variables(Predicate<Slot> wanted) {
    return IntStream.range(0, slots.size()).filter(k -> wanted.test(slots.get(k))).boxed().toList();
  }

  /**
   * Returns a program over these shares.
   *
   * @param saving turns the row of a coalition, whose level is its saving, into the one to be met
   */
  LevelProgram program(Amount lowestLevel, UnaryOperator<SumLimit> saving) {
    LevelProgram program = new LevelProgram(slots.size(), lowestLevel);
    enforcingRows.forEach(program::add);
    coalitionRows.stream().map(saving).forEach(program::add);
    return program;
  }

  /** Solves such a program under all ways out and coalitions, and returns whether it can be met. */
  boolean solve(LevelProgram program, UnaryOperator<SumLimit> saving) {
    while (program.solve()) {
      List<SumLimit> open =
          waysOut.stream().flatMap(own -> own.stream().filter(program::violates).limit(1)).toList();
      if (open.isEmpty()) {
        SumLimit coalition = worstCoalition(program.values());
        if (!program.violates(saving.apply(coalition))) {
          return true;
        }
        coalitionRows.add(coalition);
        program.add(saving.apply(coalition));
      }
      enforcingRows.addAll(open);
      open.forEach(program::add);
    }
    return false;
  }

  private SumLimit worstCoalition(List<Amount> values) {
    List<Amount> burdens =
        new ArrayList<>(players().mapToObj(player -> Amount.of(profile.unshared(player))).toList());
    for (int k = 0; k < slots.size(); k++) {
      int player = slots.get(k).player();
      burdens.set(player, burdens.get(player).plus(values.get(k)));
    }
    int members = costs.worst(burdens);
    long unshared = Arrays.stream(SmallGame.members(members)).mapToLong(profile::unshared).sum();
    return SumLimit.atMost(
            variables(slot -> (members >> slot.player() & 1) != 0),
            Amount.of(costs.of(members) - unshared))
        .yielding(SumLimit.ONE);
  }

  /** Returns a row for each bill, whose level is its excess over the equal split, per weight. */
  List<SumLimit> billExcesses() {
    return players()
        .mapToObj(player -> excess(player, variables(slot -> slot.player() == player)))
        .toList();
  }

  /** Returns the same for each share of a resource with several users. */
  List<SumLimit> shareExcesses() {
    return variables(slot -> profile.userCount(slot.resource()) > 1).stream()
        .map(k -> excess(slots.get(k).player(), List.of(k)))
        .toList();
  }

  private SumLimit excess(int player, List<Integer> shares) {
    Amount equal =
        shares.stream()
            .map(k -> EqualShare.of(profile, player, slots.get(k).resource()).exact())
            .reduce(Amount.ZERO, Amount::plus);
    return SumLimit.atMost(shares, equal).yielding(Amount.of(profile.game().weight(player)));
  }

  Shares toShares(List<Amount> values) {
    Shares.Builder shares = Shares.builder(profile.game());
    for (int k = 0; k < slots.size(); k++) {
      shares.add(
          slots.get(k).player(),
          slots.get(k).resource(),
          values.get(k).times(profile.game().amount(1)));
    }
    return shares.build();
  }
}
