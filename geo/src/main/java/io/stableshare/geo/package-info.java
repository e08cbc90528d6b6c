/**
 * From maps to games and back. {@link io.stableshare.geo.MapFiles} reads layers, {@link
 * io.stableshare.geo.MapGame} makes a game of them, and the result format "geojson" writes what is
 * built as a map.
 */
package io.stableshare.geo;
