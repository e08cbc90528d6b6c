/** What the algorithms for several problems share. Not exported. */
package io.stableshare.approx.support;
