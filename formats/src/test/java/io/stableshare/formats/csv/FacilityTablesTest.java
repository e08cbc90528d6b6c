package io.stableshare.formats.csv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.MatroidGame;
import io.stableshare.matroid.UniformMatroid;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FacilityTablesTest extends FolderTest {
  @BeforeEach
  void writeFacilities() throws IOException {
    write("resources.csv", "id,cost\nnorth,10\n2,20\n");
    write("players.csv", "id,needs\n1,2\nbob,\n");
    write("delays.csv", "player,north,2\n1,2,0.5\nbob,,0\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "player,north,2\n1,2,0.5\nbob,,0\n",
        "Distances\n;2;North\nbob;0;\n1;0,5;2\n",
        "\tnorth\t2\n1\t2\t0.5\nbob\t\t0\n",
        "north,Player,2,remark\n2,1,0.5,far\n,bob,0,\n",
        "Delay,Player,Resource\n0,bob,2\n0.5,1,2\n2,1,north\n"
      })
  void readsAMatrixOrAList(String delays) throws IOException {
    write("delays.csv", delays);
    Game expected =
        MatroidGame.builder()
            .resource("north", Cost.fixed(10))
            .resource("2", Cost.fixed(20))
            .player("1", new UniformMatroid(2, List.of("north", "2")))
            .player("bob", new UniformMatroid(1, List.of("2")))
            .delay("1", "north", BigDecimal.valueOf(2))
            .delay("1", "2", new BigDecimal("0.5"))
            .delay("bob", "2", BigDecimal.ZERO)
            .build();
    assertEquals(json(expected), json(files.read(folder)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          resources | id,cost/north,10/2,20/Sum,31   | resources.csv, line 4: "Sum" looks like a totals row
          players   | id,need/1,2                    | players.csv, line 1: column "need" would be ignored
          players   | id,from,to/1,a,b               | the resources have no ends
          players   | id/1/bob/1                     | players.csv, line 4: player "1" is listed twice
          delays    | player,nroth,2/1,2,1           | line 1: unknown resource "nroth". Did you mean "north"?
          delays    | player,2,north,2/1,2,1,1       | line 1: columns 2 and 4 are both named "2"
          delays    | player,north,2/1,2,1/1,2,1     | line 3: player "1" has a second row
          delays    | player,north,2/1,2,1/bbo,2,1   | line 3: unknown player "bbo"
          delays    | player;north;2/1;2;1.234       | line 2: "1.234" could mean 1234 or 1.234
          delays    | player,north,2/1,2,/bob,1,1    | players.csv, line 2: player "1" needs 2
          delays    | 1,2,0.5/bob,,0                 | Add a header row
          """)
  void namesTheFileTheLineAndTheCause(String table, String text, String phrase) throws IOException {
    write(table + ".csv", text.replace('/', '\n'));
    assertRefused(folder, phrase);
  }

  @Test
  void readsOrRefusesDamagedTables() throws IOException {
    for (String name : List.of("resources.csv", "players.csv", "delays.csv")) {
      assertSurvivesDamage(folder, name);
    }
  }

  @Test
  void readsTheExample() {
    MatroidGame game = (MatroidGame) files.read(Path.of("../examples/depots-csv"));
    assertEquals(List.of("bakery", "brewery", "pharmacy", "grocer"), game.players());
    assertArrayEquals(new int[] {0, 2, 3}, game.groundSet(0));
    assertEquals(2, game.rank(2));
    assertEquals(750050, game.costAtLoad(2, 1));
    assertEquals(List.of(), notes);
  }
}
