package io.stableshare.approx.forest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.api.ConnectionGame;
import io.stableshare.graph.Network;
import org.junit.jupiter.api.Test;

class UsableEdgesTest {
  @Test
  void holdsExactlyTheBlocksBetweenTwoVertices() {
    ConnectionGame game =
        Networks.of("ab1 bc1 ca1 cd1 de1 ef1 fd1 bg1 fh1 xy1").player("p", "a", "b").build();
    assertEquals("ab bc ca", usable(game, "b", "c"));
    assertEquals("ab bc ca cd bg", usable(game, "g", "d"));
    assertEquals("de ef fd fh", usable(game, "e", "h"));
    assertEquals("", usable(game, "e", "e"));
  }

  private static String usable(ConnectionGame game, String from, String to) {
    UsableEdges usable = new UsableEdges(Network.of(game));
    usable.add(game.vertices().indexOf("x"), game.vertices().indexOf("h"));
    usable.clear();
    usable.add(game.vertices().indexOf(from), game.vertices().indexOf(to));
    return String.join(
        " ",
        game.resources().stream().filter(edge -> usable.contains(game.resource(edge))).toList());
  }
}
