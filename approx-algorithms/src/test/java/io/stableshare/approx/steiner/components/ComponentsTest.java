package io.stableshare.approx.steiner.components;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.ConnectionGame;
import io.stableshare.graph.DisjointSets;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ComponentsTest {
  @Property(tries = 60, seed = "1")
  void theComponentOnAllTerminalsIsAnOptimalTree(@ForAll long seed) {
    ConnectionGame game = Trees.random(seed, 7, 6);
    UsefulComponents components = Trees.components(game, 7);
    long spanning = components.spanningPairs().stream().mapToLong(Component::cost).sum();
    assertEquals(
        Trees.optimum(game),
        components.gainful().stream()
            .filter(c -> c.size() == 7)
            .mapToLong(Component::cost)
            .findAny()
            .orElse(spanning));
  }

  @Property(tries = 30, seed = "2")
  void linksAddUpToTheCostAndAtMostHalfOfItIsLoss(@ForAll long seed) {
    UsefulComponents components = Trees.components(Trees.random(seed, 8, 6), 5);
    for (Component component : components.gainful()) {
      List<Link> links = components.links(component);
      Loss loss = Loss.of(links);
      assertEquals(component.cost(), links.stream().mapToLong(Link::length).sum());
      assertTrue(2 * loss.cost() <= component.cost());
      assertEquals(component.size() - 1, loss.remainder().size());
    }
  }

  @Property(tries = 60, seed = "3")
  void theGainIsWhatContractionSavesLessTheCost(@ForAll long seed) {
    UsefulComponents components = Trees.components(Trees.random(seed, 8, 6), 5);
    Bottlenecks tree = components.spanningTree();
    for (Component component : components.gainful()) {
      DisjointSets joined = new DisjointSets(8);
      int[] members = Component.members(component.terminals());
      Arrays.stream(members).forEach(member -> joined.union(members[0], member));
      long saved = 0;
      for (Component pair : components.spanningPairs()) {
        int[] ends = Component.members(pair.terminals());
        saved += joined.union(ends[0], ends[1]) ? 0 : pair.cost();
      }
      assertEquals(saved - component.cost(), tree.gain(component));
    }
  }
}
