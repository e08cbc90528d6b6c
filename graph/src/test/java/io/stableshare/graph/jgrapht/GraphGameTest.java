package io.stableshare.graph.jgrapht;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.Amount;
import io.stableshare.api.Cost;
import io.stableshare.api.Equilibrium;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.api.Verifier;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;

class GraphGameTest {
  /** Objects that differ, but all print alike. */
  private record Twin(int number) {
    @Override
    public String toString() {
      return "twin";
    }
  }

  private static final Twin A = new Twin(0);
  private static final Twin B = new Twin(1);
  private static final Twin C = new Twin(2);
  private static final Twin D = new Twin(3);
  private static final Twin AB = new Twin(10);
  private static final Twin DEAR_AB = new Twin(11);
  private static final Twin BC = new Twin(20);
  private static final Twin CD = new Twin(30);
  private static final Twin DA = new Twin(70);

  private static Graph<Twin, Twin> ring(boolean directed) {
    Graph<Twin, Twin> graph =
        directed ? new DirectedPseudograph<>(Twin.class) : new Pseudograph<>(Twin.class);
    List.of(A, B, C, D).forEach(graph::addVertex);
    graph.addEdge(B, C, BC);
    graph.addEdge(A, B, DEAR_AB);
    graph.addEdge(A, B, AB);
    graph.addEdge(C, D, CD);
    graph.addEdge(D, A, DA);
    graph.addEdge(A, A, new Twin(5));
    return graph;
  }

  private static Cost cost(Twin edge) {
    return Cost.fixed(edge.number());
  }

  private static GraphGame<Twin, Twin, Twin> towards(Twin hub, boolean directed, Twin... players) {
    return GraphGame.of(ring(directed), GraphGameTest::cost, List.of(players), p -> p, p -> hub);
  }

  /** Certifies a profile in which each edge's first user pays for it. */
  private static Equilibrium firstUserPays(Profile profile) {
    Shares.Builder shares = Shares.builder(profile.game());
    for (int edge : profile.usedResources()) {
      shares.add(profile.users(edge)[0], edge, profile.resourceCost(edge));
    }
    return Verifier.of(profile.game()).certify(profile, shares.build());
  }

  private static void assertRefused(String expected, Runnable action) {
    String message = assertThrows(IllegalArgumentException.class, action::run).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void readsPathsAndSharesByObjectsThatPrintAlike() {
    var game = towards(D, false, B, A);
    var result = game.read(firstUserPays(game.cheapestPaths()));
    assertEquals(List.of(AB, BC, CD), result.path(A));
    assertEquals(Map.of(AB, Amount.of(10)), result.bill(A));
    assertEquals(Map.of(B, Amount.of(30)), result.payers(CD));
    assertEquals(Map.of(), result.payers(DEAR_AB));
    assertEquals(Amount.of(50), result.paidBy(B));
    assertEquals(Set.of(AB, BC, CD), result.usedEdges());
    assertEquals(Amount.of(60), result.cost());
  }

  @Test
  void ordersAPathHoweverItWasGiven() {
    var game = towards(A, false, D, A);
    Profile listed = game.profile(p -> p.equals(D) ? List.of(AB, CD, BC) : List.of());
    for (Profile profile : List.of(listed, game.forest(Set.of(AB, BC, CD)))) {
      assertEquals(List.of(CD, BC, AB), game.read(firstUserPays(profile)).path(D));
      assertEquals(List.of(), game.read(firstUserPays(profile)).path(A));
    }
  }

  @Test
  void followsTheDirectionOfEdges() {
    var game = towards(A, true, B);
    assertEquals(List.of(BC, CD, DA), game.read(firstUserPays(game.cheapestPaths())).path(B));
  }

  @Test
  void keepsCostsThatNoDoubleHolds() {
    BigDecimal price = new BigDecimal("90071992547409.93");
    var game = GraphGame.of(ring(false), edge -> Cost.fixed(price), List.of(B), p -> p, p -> C);
    assertEquals(Amount.of(price), game.read(firstUserPays(game.cheapestPaths())).paidBy(B));
  }

  @Test
  void takesGroupsWeightsAndDelays() {
    var game =
        GraphGame.builder(ring(false), GraphGameTest::cost, List.of("group"))
            .weights(p -> 3)
            .delays(edge -> BigDecimal.ONE)
            .ownDelays(p -> Map.of(AB, BigDecimal.TEN))
            .buildGroups(p -> List.of(D, B), p -> A);
    var result = game.read(firstUserPays(game.cheapestPaths()));
    assertEquals(3, game.game().weight(0));
    assertEquals(List.of(DEAR_AB), result.path("group"));
    assertEquals(Amount.of(12), result.cost());
  }

  @Test
  void givesDistinctIdsAndFindsObjectsByThem() {
    List<Object> players = List.of("twin #2", A, B, " ", "twin #3");
    var game = GraphGame.of(ring(false), GraphGameTest::cost, players, p -> A, p -> B);
    assertEquals(
        List.of("twin #2", "twin", "twin #3", "player", "twin #3 #2"), game.game().players());
    assertEquals(players, game.game().players().stream().map(game::player).toList());
    assertEquals(DEAR_AB, game.edge("twin #2"));
    assertEquals(C, game.vertex("twin #3"));
  }

  @Test
  void turnsAGameBackIntoAGraph() {
    for (boolean directed : new boolean[] {false, true}) {
      Graph<Twin, Twin> original = ring(directed);
      var game = towards(A, directed, B);
      Graph<String, String> graph = GraphGame.toGraph(game.game());
      assertEquals(directed, graph.getType().isDirected());
      assertEquals(original.edgeSet().size(), graph.edgeSet().size());
      for (String id : graph.edgeSet()) {
        assertEquals(original.getEdgeSource(game.edge(id)), game.vertex(graph.getEdgeSource(id)));
        assertEquals(original.getEdgeTarget(game.edge(id)), game.vertex(graph.getEdgeTarget(id)));
      }
    }
  }

  @Test
  void refusesWhatIsNotPartOfTheGame() {
    var game = towards(A, false, B);
    Equilibrium other = firstUserPays(towards(A, false, B).cheapestPaths());
    assertRefused("player \"twin\" is listed twice", () -> towards(A, false, B, B));
    assertRefused("player \"twin\": vertex \"twin\" is not in", () -> towards(AB, false, B));
    assertRefused("edge \"twin\" is not in the game", () -> game.forest(List.of(A)));
    assertRefused("belongs to another game", () -> game.read(other));
    assertRefused("unknown vertex \"twine\"", () -> game.vertex("twine"));
    assertRefused(
        "edge \"twin #2\" has null for its cost",
        () -> GraphGame.builder(ring(false), Map.of(BC, Cost.fixed(1))::get, List.of()));
  }

  @Test
  void aPlayerOptsOutOfAPathThatIsDearerThanHerPrice() {
    GraphGame<Twin, Twin, Twin> game =
        GraphGame.<Twin, Twin, Twin>builder(ring(false), GraphGameTest::cost, List.of(B, D))
            .optOuts(player -> player.equals(D) ? Optional.of(BigDecimal.TEN) : Optional.empty())
            .build(p -> p, p -> A);
    GraphEquilibrium<Twin, Twin> stable = game.read(firstUserPays(game.cheapestPaths()));
    assertEquals(List.of(false, true), List.of(stable.optsOut(B), stable.optsOut(D)));
    assertEquals(List.of(), stable.path(D));
    assertEquals(Amount.of(20), stable.cost());
    assertEquals(game.cheapestPaths().cost(), game.forest(List.of(AB)).cost());
  }
}
