/** Credits for single-source games, by dual ascent on the directed-cut relaxation. */
package io.stableshare.singlesource.moats;
