package io.stableshare.api;

import static io.stableshare.api.Fixtures.any;
import static io.stableshare.api.Fixtures.assertRefused;
import static io.stableshare.api.Fixtures.byLoad;
import static io.stableshare.api.Fixtures.decimal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GameCopyTest {
  private final ConnectionGame valley =
      ConnectionGame.builder(3)
          .directed(true)
          .vertex("hub", 1, 2)
          .edge("bypass", "mill", "hub", Cost.fixed(decimal("120.0004")))
          .edge("trunk", "fork", "hub", byLoad("90", "100"))
          .edge("lane", "mill", "fork", Cost.fixed(10))
          .player("dairy", "fork", "hub")
          .player("miller", List.of("fork", "mill"), "hub")
          .weight("miller", 3)
          .delay("lane", decimal("2"))
          .delay("miller", "trunk", decimal("0.5"))
          .atlas(
              Atlas.builder()
                  .player("dairy", Label.named("Dairy"))
                  .resource("bypass", Label.named("Bypass"))
                  .resource("lane", Label.named("Lane"))
                  .currency("EUR")
                  .build())
          .build();
  private final Profile tree =
      Profile.ofForest(
          valley,
          new int[] {1, 2},
          new int[] {valley.vertices().indexOf("fork"), valley.vertices().indexOf("mill")});

  @Test
  void aCopyKeepsEverything() {
    ConnectionGame copy = valley.toBuilder().build();
    assertTrue(copy.isDirected());
    assertEquals(valley.vertices(), copy.vertices());
    assertEquals(Optional.of(new ConnectionGame.Point(1, 2)), copy.coordinates(0));
    assertEquals(3, copy.decimals());
    assertEquals(valley.notes(), copy.notes());
    assertEquals(3, copy.weight(1));
    assertEquals(112_500, tree.movedTo(copy).cost());
    assertEquals("Atlas[1 player, 2 resources, 0 sources, EUR]", copy.atlas().toString());
    assertEquals("ConnectionGame[2 players, 3 resources]", copy.toString());
  }

  @Test
  void changesReachOnlyTheCopy() {
    ConnectionGame copy =
        valley.toBuilder()
            .cost("trunk", Cost.fixed(7))
            .weight("miller", 1)
            .delay("lane", decimal("0"))
            .delay("miller", "trunk", decimal("4"))
            .build();
    assertTrue(copy.hasFixedCosts());
    assertEquals(21_000, tree.movedTo(copy).cost());
    assertEquals(112_500, tree.cost());
    assertRefused(
        "cost oracle",
        () -> valley.toBuilder().cost("lane", Cost.subadditive(0, users -> BigDecimal.ONE)));
  }

  @Test
  void whatIsRemovedLosesItsLabelAndAForestStaysCompact() {
    ConnectionGame copy = valley.toBuilderWithout(List.of("dairy"), List.of("bypass")).build();
    assertEquals("Atlas[0 players, 1 resource, 0 sources, EUR]", copy.atlas().toString());
    Profile moved = assertInstanceOf(ForestProfile.class, tree.movedTo(copy));
    assertEquals(List.of("lane", "trunk"), moved.strategy("miller"));
    assertEquals(2_500, moved.delay(0));
    assertRefused(
        "Did you mean \"lane\"", () -> valley.toBuilderWithout(List.of(), List.of("lame")));
  }

  @Test
  void aNewPlayerNeedsAStrategy() {
    ConnectionGame copy = valley.toBuilder().player("baker", "mill", "hub").build();
    assertRefused("\"baker\" is new", () -> tree.movedTo(copy));
    assertInstanceOf(
        ForestProfile.class, tree.movedTo(copy, Map.of("baker", List.of("lane", "trunk"))));
    for (List<String> given : List.of(List.of("bypass"), List.of("lane"))) {
      assertEquals(given, tree.movedTo(copy, Map.of("baker", given)).strategy("baker"));
    }
  }

  @Test
  void aMissingResourceNamesItsUser() {
    ConnectionGame copy = valley.toBuilderWithout(List.of(), List.of("lane")).build();
    for (Profile profile : List.of(tree, Profile.of(valley, new int[][] {{1}, {2, 1}}))) {
      assertRefused("\"miller\" uses resource \"lane\"", () -> profile.movedTo(copy));
      Profile moved = profile.movedTo(copy, Map.of("miller", List.of("trunk")));
      assertEquals(profile.getClass(), moved.getClass());
      assertEquals(4, moved.load(copy.resource("trunk")));
    }
  }

  @Test
  void aPlayerWhoMovedHouseKeepsHerEdgesForTheVerifierToJudge() {
    ConnectionGame copy =
        valley.toBuilderWithout(List.of("dairy"), List.of()).player("dairy", "mill", "hub").build();
    assertEquals(List.of("trunk"), tree.movedTo(copy).strategy("dairy"));
  }

  @Test
  void aMatroidLosesElementsButNeverRank() {
    Matroid two = any(2, "a", "b", "c");
    MatroidGame game =
        MatroidGame.builder()
            .resource("a", Cost.fixed(1))
            .resource("b", Cost.fixed(2))
            .resource("c", Cost.subadditive(4, users -> BigDecimal.valueOf(users.size(), 4)))
            .player("ann", two)
            .player("bob", two)
            .build();
    assertSame(two, game.toBuilder().build().matroid(0));
    MatroidGame copy =
        game.toBuilderWithout(List.of(), List.of("a")).cost("b", Cost.fixed(5)).build();
    assertEquals(List.of("b", "c"), copy.matroid(0).elements());
    assertSame(copy.matroid(0), copy.matroid(1));
    assertEquals(50_002, Profile.of(game, new int[][] {{1, 2}, {1, 2}}).movedTo(copy).cost());
    assertRefused(
        "\"ann\" has no strategy without \"a\", \"b\"",
        () -> game.toBuilderWithout(List.of(), List.of("a", "b")));
  }
}
