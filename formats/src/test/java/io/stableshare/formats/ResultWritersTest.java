package io.stableshare.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Equilibrium;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.SharePolicy;
import io.stableshare.api.Shares;
import io.stableshare.api.Verifier;
import io.stableshare.api.WayOut;
import io.stableshare.api.spi.Billing;
import io.stableshare.api.spi.Guarantee;
import io.stableshare.api.spi.ResultFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultWritersTest {
  private final Game game =
      ConnectionGame.builder()
          .edge("lane", "a", "b", Cost.fixed(10))
          .player("=café", "a", "b")
          .build();
  private final Profile profile = Profile.of(game, new int[][] {{0}});
  private final Shares shares = Shares.builder(game).add(0, 0, Amount.of(10)).build();
  private final Billing solved = new Solved(Verifier.of(game).certify(profile, shares));

  @TempDir Path folder;

  private String written(Billing result, String name) throws IOException {
    ResultWriters.standard().write(result, folder.resolve(name));
    return Files.readString(folder.resolve(name));
  }

  @Test
  void aSolutionIsWrittenWithItsProvenance() throws IOException {
    StringWriter expected = new StringWriter();
    ResultFiles.write(
        expected,
        profile,
        shares,
        new Provenance(
            "d", "start", "r", SharePolicy.FAIR, Amount.of(20), Optional.of(Amount.of(9))));
    assertEquals(expected.toString(), written(solved, "result.JSON"));
  }

  @Test
  void aVerdictIsWrittenWithItsFindings() throws IOException {
    Optional<Amount> none = Optional.of(Amount.ZERO);
    StringWriter expected = new StringWriter();
    ResultFiles.write(
        expected,
        profile,
        shares,
        new PriceFindings("d", Optional.of("p"), Optional.of(SharePolicy.SPARSE), none, List.of()));
    assertEquals(expected.toString(), written(new Priced(profile, shares, none), "price.json"));
  }

  @Test
  void theBillsOpenInASpreadsheetWithoutFormulas() throws IOException {
    assertEquals(
        "\uFEFFplayer,resource,share,delay,resource_cost\r\n'=café,lane,10,0,10\r\n",
        written(solved, "bills.csv"));
  }

  @Test
  void anUnknownFormatIsRefusedWithTheKnownOnes() {
    ResultWriters all = ResultWriters.standard();
    ResultWriters two = ResultWriters.of(List.of(all.format("json"), all.format("csv")));
    Samples.assertRefused(
        "bills.txt does not end in .json or .csv. Name such a file.",
        () -> two.formatFor(Path.of("bills.txt")));
    Samples.assertRefused("csv", () -> ResultWriters.standard().format("cvs"));
    Samples.assertRefused(
        "there is no result format",
        () -> ResultWriters.of(List.of()).formatFor(Path.of("bills.csv")));
  }

  @Test
  void theFirstFormatForAnExtensionWinsAndMayRefuse() {
    ResultFormat csv = ResultWriters.standard().format("csv");
    ResultWriters writers = ResultWriters.of(List.of(new Unwilling("ledger", "csv"), csv));
    Path file = folder.resolve("bills.csv");
    Samples.assertRefused(
        "cannot write " + file + ": no accounts. Add some.", () -> writers.write(solved, file));
    assertFalse(Files.exists(file));
    assertSame(csv, writers.format("csv"));
    assertThrows(IllegalArgumentException.class, () -> ResultWriters.of(List.of(csv, csv)));
  }

  private record Unwilling(String id, String extension) implements ResultFormat {
    @Override
    public Optional<String> whyNot(Game game) {
      return Optional.of("no accounts. Add some");
    }

    @Override
    public void write(Billing result, OutputStream out) {
      throw new AssertionError("asked to write after refusing");
    }
  }

  private record Solved(Equilibrium equilibrium) implements Billing.Solved {
    @Override
    public String domain() {
      return "d";
    }

    @Override
    public Verifier verifier() {
      return Verifier.of(profile().game());
    }

    @Override
    public List<String> notes() {
      return List.of("a note");
    }

    @Override
    public Optional<String> algorithm() {
      return Optional.empty();
    }

    @Override
    public String reduction() {
      return "r";
    }

    @Override
    public SharePolicy sharePolicy() {
      return SharePolicy.FAIR;
    }

    @Override
    public Amount startCost() {
      return Amount.of(20);
    }

    @Override
    public Optional<Amount> lowerBound() {
      return Optional.of(Amount.of(9));
    }

    @Override
    public Optional<Guarantee> guarantee() {
      return Optional.empty();
    }
  }

  private record Priced(Profile profile, Shares shares, Optional<Amount> subsidy)
      implements Billing.Priced {
    @Override
    public String domain() {
      return "d";
    }

    @Override
    public Verifier verifier() {
      return Verifier.of(profile().game());
    }

    @Override
    public List<String> notes() {
      return List.of("a note");
    }

    @Override
    public Optional<String> pricer() {
      return Optional.of("p");
    }

    @Override
    public Optional<SharePolicy> sharePolicy() {
      return Optional.of(SharePolicy.SPARSE);
    }

    @Override
    public Optional<Amount> subsidyAtLeast() {
      return subsidy;
    }

    @Override
    public List<WayOut> waysOut() {
      return List.of();
    }
  }
}
