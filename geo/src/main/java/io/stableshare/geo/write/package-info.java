/** A result as a map. */
package io.stableshare.geo.write;
