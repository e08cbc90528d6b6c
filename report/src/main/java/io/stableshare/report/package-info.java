/**
 * One HTML page that shows a result and needs no network. Every amount is computed, rounded and
 * ranked here; the page's scripts only place text and draw.
 */
package io.stableshare.report;
