/** Reads Esri shapefiles. */
package io.stableshare.geo.read.shapefile;
