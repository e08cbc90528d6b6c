/** The options that several commands share, and how their values are checked. */
package io.stableshare.cli.options;
