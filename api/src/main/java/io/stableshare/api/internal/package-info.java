/** Routines that the project's own modules share. They are no part of the public interface. */
package io.stableshare.api.internal;
