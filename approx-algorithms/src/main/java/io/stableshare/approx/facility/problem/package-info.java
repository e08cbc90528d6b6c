/** A game seen as facility location, for all algorithms that solve it. */
package io.stableshare.approx.facility.problem;
