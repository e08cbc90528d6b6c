package io.stableshare.report;

/**
 * What keeps the page of a huge game small and quick to make. No limit is a time, so equal results
 * give equal pages.
 *
 * @param billEntries the lines and steps after which no further bill is itemised
 * @param resources the most resources drawn
 * @param waysOut how many ways out are found even where that takes a while
 * @param quickWork the resources that all searches for ways out can look at in about a second
 * @param mostWork the most resources that they may look at
 */
record PageLimits(int billEntries, int resources, int waysOut, long quickWork, long mostWork) {
  static final PageLimits STANDARD = new PageLimits(500_000, 200_000, 400, 5_000_000, 100_000_000);

  /** Returns how many parties' ways out to find, if each search looks at this many resources. */
  long searches(long work) {
    return Math.min(Math.max(waysOut, quickWork / work), mostWork / work);
  }
}
