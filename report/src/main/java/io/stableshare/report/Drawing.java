package io.stableshare.report;

import io.stableshare.api.ConnectionGame;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The part of a network that the page draws. */
final class Drawing {
  private Drawing() {}

  /** Describes these edges, and where these players start and end. */
  static Map<String, Object> of(
      ConnectionGame game, List<Integer> edges, List<Integer> players, Notation notation) {
    Numbering vertices = new Numbering();
    Map<String, Object> drawing = new HashMap<>();
    drawing.put("directed", game.isDirected());
    drawing.put("tails", vertices.of(edges.stream().mapToInt(game::tail)));
    drawing.put("heads", vertices.of(edges.stream().mapToInt(game::head)));
    drawing.put(
        "origins",
        players.stream().map(player -> vertices.of(Arrays.stream(game.origins(player)))).toList());
    drawing.put("destinations", vertices.of(players.stream().mapToInt(game::destination)));
    List<Integer> drawn = vertices.positions();
    drawing.put("names", drawn.stream().map(game.vertices()::get).map(notation::of).toList());
    List<ConnectionGame.Point> points =
        drawn.stream().map(game::coordinates).flatMap(Optional::stream).toList();
    if (points.size() == drawn.size()) {
      drawing.put("x", points.stream().map(ConnectionGame.Point::x).toList());
      drawing.put("y", points.stream().map(ConnectionGame.Point::y).toList());
    }
    return drawing;
  }
}
