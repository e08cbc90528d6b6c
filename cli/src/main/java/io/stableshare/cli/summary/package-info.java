/** Answers of the libraries, worded for the screen. */
package io.stableshare.cli.summary;
