package io.stableshare.report;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Game;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.Verifier;
import io.stableshare.api.WayOut;
import io.stableshare.api.WaysOut;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Gathers what the page shows of a profile with shares, and says what it leaves out. */
final class Report {
  private final Game game;
  private final Profile profile;
  private final Shares shares;
  private final Notation notation;
  private final Limits limits;

  /** Prepares the page of a feasible profile. */
  public Report(Profile profile, Shares shares, Notation notation) {
    this(profile, shares, notation, Limits.STANDARD);
  }

  Report(Profile profile, Shares shares, Notation notation, Limits limits) {
    game = profile.game();
    this.profile = profile;
    this.shares = shares;
    this.notation = notation;
    this.limits = limits;
  }

  /** Finds the players' ways out on this many threads, and writes the page. */
  public void write(Writer writer, Headline headline, Verifier verifier, int threads)
      throws IOException {
    List<String> omissions = new ArrayList<>();
    Numbering resources = drawnResources(omissions);
    Bills bills = new Bills(profile, shares, notation, resources);
    List<Integer> listed = bills.largest(limits.players());
    List<Integer> itemised = bills.fitting(listed, limits.billLines());
    Map<Integer, Optional<WayOut>> exits =
        Exits.find(itemised, () -> search(verifier), threads, limits.search());
    omit(omissions, "Bills are listed", listed.size(), game.players().size());
    omit(omissions, "Bills are itemised", itemised.size(), listed.size());
    omit(omissions, "There was time to find ways out", exits.size(), itemised.size());

    Map<String, Object> data = describe(headline);
    data.put("omissions", omissions);
    data.put("hasDelays", game.hasDelays());
    data.put("players", bills.rows(listed, itemised.size(), exits));
    data.put("resources", resources.positions().stream().map(this::resource).toList());
    data.put("kind", kind());
    if (game instanceof ConnectionGame network) {
      data.put("network", Drawing.of(network, resources.positions(), listed, notation));
    }
    Page.write(writer, data);
  }

  private IntFunction<Optional<WayOut>> search(Verifier verifier) {
    WaysOut waysOut = verifier.waysOut(profile, shares);
    return waysOut::best;
  }

  private String kind() {
    if (game instanceof ConnectionGame) {
      return "network";
    }
    return game instanceof MatroidGame ? "matroid" : "other";
  }

  private Numbering drawnResources(List<String> omissions) {
    Numbering resources = new Numbering();
    int[] used = profile.usedResources();
    int all = game.resources().size();
    if (all <= limits.resources()) {
      IntStream.range(0, all).forEach(resources::of);
    } else if (used.length <= limits.resources()) {
      Arrays.stream(used).forEach(resources::of);
      omissions.add("Of " + all + " resources, only those built or on a way out are shown.");
    } else {
      omissions.add(
          "Of " + all + " resources, only those on an itemised bill or a way out are shown.");
    }
    return resources;
  }

  private static void omit(List<String> omissions, String what, int kept, int all) {
    if (kept < all) {
      omissions.add("%s for %s of %s players, those who pay most.".formatted(what, kept, all));
    }
  }

  private Map<String, Object> describe(Headline headline) {
    Map<String, Object> data = new HashMap<>();
    data.put("title", notation.of(headline.title()));
    data.put("stable", headline.stable());
    data.put("verdict", headline.verdict());
    data.put(
        "figures",
        headline.figures().stream()
            .map(figure -> List.of(figure.label(), figure.value(), figure.remark()))
            .toList());
    data.put("notes", headline.notes().stream().map(notation::of).toList());
    return data;
  }

  /** Returns the name, and if it is built, its cost, its number of users and any unpaid part. */
  private List<Object> resource(int resource) {
    String name = notation.of(game.atlas().describeResource(game.resources().get(resource)));
    if (profile.load(resource) == 0) {
      return List.of(name);
    }
    Amount cost = game.amount(profile.resourceCost(resource));
    Amount unpaid = cost.minus(shares.paidFor(resource));
    return List.of(
        name,
        notation.of(cost),
        profile.userCount(resource),
        unpaid.signum() == 0 ? "" : notation.of(unpaid));
  }
}
