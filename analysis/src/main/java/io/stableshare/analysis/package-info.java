/**
 * Questions about a result: {@link io.stableshare.analysis.Explainer} explains bills, and {@link
 * io.stableshare.analysis.Comparer} sets algorithms beside other protocols. The answers are
 * records, which may gain components; their present accessors and constructors stay.
 */
package io.stableshare.analysis;
