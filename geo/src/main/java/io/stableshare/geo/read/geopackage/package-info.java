/** Reads GeoPackage files. */
package io.stableshare.geo.read.geopackage;
