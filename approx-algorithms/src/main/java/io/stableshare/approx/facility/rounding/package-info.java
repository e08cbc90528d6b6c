/** Facility location by rounding its linear program. */
package io.stableshare.approx.facility.rounding;
