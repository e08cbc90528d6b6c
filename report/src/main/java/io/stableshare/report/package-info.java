/**
 * One HTML page that shows a result and needs no network. Every amount is computed, worded and
 * ranked here, exactly; the page's scripts only place text and draw.
 */
package io.stableshare.report;
