/** The screen and the person before it: messages, progress, Ctrl-C and the exit status. */
package io.stableshare.cli.terminal;
