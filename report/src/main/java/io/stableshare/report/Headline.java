package io.stableshare.report;

import java.util.List;

/**
 * What the page leads with.
 *
 * @param title the game's name
 * @param stable whether the bills alone pay for everything and keep everybody in place
 * @param verdict the answer, in a sentence
 * @param figures the few numbers that matter most
 * @param notes how the result came about
 */
record Headline(
    String title, boolean stable, String verdict, List<Figure> figures, List<String> notes) {
  /** A labelled number, with a remark that may be empty. */
  public record Figure(String label, String value, String remark) {}
}
