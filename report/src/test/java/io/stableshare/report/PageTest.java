package io.stableshare.report;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.api.Amount;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.StrategySpace;
import io.stableshare.api.Verifier;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final Headline HEADLINE = new Headline("t", true, "v", List.of(), List.of());
  private static final Notation PLAIN = new Notation(Amount::toString, name -> name);

  @TempDir Path folder;

  @Test
  void namesStayTextAndAmountsStayExactWithoutCoordinates() throws Exception {
    String name = "</script><!--<img src=x>&amp;{{script}}";
    ConnectionGame game =
        ConnectionGame.builder(0)
            .directed(true)
            .edge(name, name, "hub", Cost.fixed(9007199254740993L))
            .edge("b", "b", "hub", Cost.fixed(9007199254740992L))
            .edge("twin", "b", "hub", Cost.fixed(9007199254740993L))
            .edge("apart", "c", "d", Cost.fixed(1))
            .player("b", "b", "hub")
            .player(name, name, "hub")
            .build();
    Profile profile = Profile.of(game, new int[][] {{1}, {0}});
    Shares shares =
        Shares.builder(game).add(0, 1, 9007199254740992L).add(1, 0, 9007199254740993L).build();
    assertEquals(
        List.of(
            "9007199254740993 | 9007199254740992",
            "9007199254740992 | 9007199254740993",
            name + " | " + name,
            "0 true",
            "Leaving costs 1 more than staying. true"),
        Browser.act(
            page(profile, shares, Verifier.of(game), Limits.STANDARD),
            """
            read('#bills td:nth-child(3)');
            const first = one('#bills td button');
            click('th button', 'Pays');
            read('#bills td:nth-child(3)');
            first.click();
            read('#details h3 span:first-child:not(.way *), #details td.name');
            say(all('img').length + ' ' + (pixels('route') > 500));
            click('td button', 'b');
            say(one('.way b').textContent + ' ' + (pixels('way') > 100));
            """));
  }

  @Test
  void aPluginsGameGetsAPlainTable() throws Exception {
    Game game = new Club(new Club.Builder());
    Profile profile = Profile.of(game, new int[][] {{0}, {0}});
    Shares shares =
        Shares.builder(game).add(0, 0, Amount.parse("1/3")).add(1, 0, Amount.parse("2/3")).build();
    assertEquals(
        List.of("hall 2 1", "hall 2 1 1/3", "Best way out none"),
        Browser.act(
            page(profile, shares, Verifier.of(game, Club.class::cast), Limits.STANDARD),
            "read('#plan tbody tr'); click('td button', 'ann'); read('#details tbody tr');"
                + " read('.way h3');"));
  }

  @Test
  void aPageSaysWhatItLeavesOut() throws Exception {
    ConnectionGame.Builder star = ConnectionGame.builder(0);
    IntStream.range(0, 4).forEach(k -> star.edge("e" + k, "v" + k, "hub", Cost.fixed(k + 1L)));
    IntStream.range(0, 3).forEach(k -> star.player("p" + k, "v" + k, "hub"));
    ConnectionGame game = star.build();
    Profile profile = Profile.of(game, new int[][] {{0}, {1}, {2}});
    Shares shares = Shares.builder(game).add(0, 0, 1).add(1, 1, 2).add(2, 2, 3).build();
    assertEquals(
        List.of(
            "Of 4 resources, only those built or on a way out are shown."
                + " | Bills are listed for 2 of 3 players, those who pay most."
                + " | Bills are itemised for 1 of 2 players, those who pay most."
                + " | There was time to find ways out for 0 of 1 players, those who pay most.",
            "p2 3 not computed | p1 2 not computed",
            "This bill is not itemised here. --output has it all."),
        Browser.act(
            page(profile, shares, Verifier.of(game), new Limits(2, 1, 3, Duration.ZERO)),
            "read('#omissions li'); read('#bills tbody tr'); click('td button', 'p1');"
                + " read('#details > p');"));
  }

  private Path page(Profile profile, Shares shares, Verifier verifier, Limits limits)
      throws IOException {
    StringWriter text = new StringWriter();
    new Report(profile, shares, PLAIN, limits).write(text, HEADLINE, verifier, 2);
    return Files.writeString(folder.resolve("page.html"), text.toString());
  }

  /** Two members who both need the one hall. */
  private static final class Club extends Game implements StrategySpace {
    Club(Builder builder) {
      super(builder);
    }

    @Override
    public Optional<String> whyInfeasible(int player, int[] strategy) {
      return strategy.length == 1 ? Optional.empty() : Optional.of("she needs the hall");
    }

    @Override
    public int[] cheapest(int player, IntFunction<Amount> price) {
      return new int[] {0};
    }

    static final class Builder extends Game.Builder<Builder> {
      Builder() {
        super(0);
        addResource("hall", Cost.fixed(1));
        addPlayer("ann");
        addPlayer("bo");
      }

      @Override
      protected Builder self() {
        return this;
      }
    }
  }
}
