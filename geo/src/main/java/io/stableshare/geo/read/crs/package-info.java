/** Coordinate systems, and the way from each to degrees on WGS 84. */
package io.stableshare.geo.read.crs;
