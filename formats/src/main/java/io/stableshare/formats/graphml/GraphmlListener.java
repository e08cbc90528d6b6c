package io.stableshare.formats.graphml;

import io.stableshare.api.InvalidInputException;

/**
 * Takes the parts of a GraphML document as each ends. An edge may come before its nodes, and no id
 * has been checked. An {@link InvalidInputException} is given the line on which the part starts.
 */
public interface GraphmlListener {
  /** Whether edges may be used both ways. */
  enum Direction {
    DIRECTED,
    UNDIRECTED,
    UNSTATED
  }

  /** A node, with the line on which it starts. */
  record Node(String id, GraphmlValues values, int line) {}

  /**
   * An edge, with the line on which it starts.
   *
   * @param id empty if it has none
   * @param direction its own, or else the graph's
   */
  record Edge(
      String id,
      String source,
      String target,
      Direction direction,
      GraphmlValues values,
      int line) {}

  default void node(Node node) {}

  default void edge(Edge edge) {}

  /** Takes the graph's own data. This comes last, where NetworkX writes it. */
  default void graph(Direction edgeDefault, GraphmlValues values) {}
}
