/** Reads streets and buildings from OpenStreetMap XML and PBF. */
package io.stableshare.geo.read.osm;
