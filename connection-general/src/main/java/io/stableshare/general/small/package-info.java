/**
 * Coalitions in small networks and matroid games, settled exactly. The linear programs are solved
 * in fractions, so no LP back end is loaded. A set of players or resources is the bits of an {@code
 * int}.
 */
package io.stableshare.general.small;
