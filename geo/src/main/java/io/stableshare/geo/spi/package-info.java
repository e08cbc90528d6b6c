/** What a reader of a further kind of map file implements. */
package io.stableshare.geo.spi;
