/** What all map formats share: limits, archives, and layers as they are stored. */
package io.stableshare.geo.read;
