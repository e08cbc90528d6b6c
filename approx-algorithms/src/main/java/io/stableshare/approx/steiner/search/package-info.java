/** The parts of the default search for undirected Steiner trees. */
package io.stableshare.approx.steiner.search;
