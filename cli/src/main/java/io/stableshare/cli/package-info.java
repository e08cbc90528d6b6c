/** The commands. Each reads its options, calls a library and shows the answer. */
package io.stableshare.cli;
