/** Directed and group Steiner trees by greedy density. */
package io.stableshare.approx.directed.greedy;
