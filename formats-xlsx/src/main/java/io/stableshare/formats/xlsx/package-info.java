/** The sheets of xlsx workbooks as grids of cells. */
package io.stableshare.formats.xlsx;
