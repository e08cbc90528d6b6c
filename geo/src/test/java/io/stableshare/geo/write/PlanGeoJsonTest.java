package io.stableshare.geo.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.Atlas;
import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Cost;
import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.Label;
import io.stableshare.api.LonLat;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.Verifier;
import io.stableshare.api.spi.Billing;
import io.stableshare.api.spi.ResultFormat;
import io.stableshare.formats.ResultWriters;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanGeoJsonTest {
  private final ResultFormat format = ResultWriters.standard().formatFor(Path.of("plan.geojson"));

  private static Billing planWith(Label lane) {
    Game game =
        ConnectionGame.builder()
            .edge("lane", "a", "b", Cost.fixed(10))
            .player("mill", "a", "b")
            .atlas(Atlas.builder().resource("lane", lane).build())
            .build();
    return new Plan(
        Profile.of(game, new int[][] {{0}}), Shares.builder(game).add(0, 0, Amount.of(10)).build());
  }

  @Test
  void writesWhatIsBuiltAndWhoPays() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(
        planWith(
            Label.named("Kiln Lane").withShape(List.of(new LonLat(9.5, 54), new LonLat(9.75, 54)))),
        out);
    String map = out.toString(StandardCharsets.UTF_8).replace('"', '\'');
    assertTrue(map.contains("'name': 'Kiln Lane', 'cost': 10.00, 'users': 1"), map);
    assertTrue(map.contains("'LineString', 'coordinates': [[9.5, 54"), map);
    assertTrue(map.contains("'pays': 10.00, 'optsOut': false}, 'geometry': null"), map);
  }

  @Test
  void refusesAGameWithoutShapes() {
    Billing plan = planWith(Label.named("Kiln Lane"));
    assertTrue(format.whyNot(plan.profile().game()).orElseThrow().contains("no longitudes"));
    assertThrows(
        InvalidInputException.class, () -> format.write(plan, new ByteArrayOutputStream()));
  }

  @Test
  void cutsALineAtTheDateLine() {
    assertEquals(
        List.of(
            List.of(new LonLat(179, 0), new LonLat(180, 1)),
            List.of(new LonLat(-180, 1), new LonLat(-177, 4))),
        DateLine.cut(List.of(new LonLat(179, 0), new LonLat(-177, 4))));
  }

  private record Plan(Profile profile, Shares shares) implements Billing {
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
  }
}
