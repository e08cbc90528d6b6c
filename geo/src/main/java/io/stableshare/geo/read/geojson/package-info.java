/** Reads GeoJSON. */
package io.stableshare.geo.read.geojson;
