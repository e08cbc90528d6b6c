/** Reads placemarks from KML. */
package io.stableshare.geo.read.kml;
