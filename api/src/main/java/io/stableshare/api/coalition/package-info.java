/**
 * What groups of players could save. A <em>coalition</em> buys resources of its own at their whole
 * cost, and its <em>saving</em> is what its members bear now less what they would bear then. Bills
 * under which none saves are in the <em>core</em>.
 *
 * <p>As with an equilibrium, holding one of these types is the proof: each is made only by a check
 * in exact arithmetic that shares no code with any search.
 */
package io.stableshare.api.coalition;
