/** The built-in formats for results. */
package io.stableshare.formats.result;
