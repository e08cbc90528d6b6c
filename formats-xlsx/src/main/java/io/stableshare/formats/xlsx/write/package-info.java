/** A result as a workbook. */
package io.stableshare.formats.xlsx.write;
