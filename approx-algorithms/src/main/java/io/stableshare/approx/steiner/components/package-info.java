/** Steiner trees put together from optimal trees on a few terminals each. */
package io.stableshare.approx.steiner.components;
