/** Tables whose rows have coordinates, as CSV files or as sheets of a workbook. */
package io.stableshare.geo.read.table;
