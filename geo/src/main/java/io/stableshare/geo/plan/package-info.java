/**
 * From layers to a game: lines are cut into segments and joined, places get their drops, and the
 * segments between two junctions become one resource.
 */
package io.stableshare.geo.plan;
