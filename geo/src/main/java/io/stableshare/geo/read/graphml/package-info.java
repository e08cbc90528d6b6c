/** Reads streets from GraphML, such as OSMnx saves. */
package io.stableshare.geo.read.graphml;
