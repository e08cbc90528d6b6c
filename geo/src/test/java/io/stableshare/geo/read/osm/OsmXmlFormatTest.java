package io.stableshare.geo.read.osm;

import static io.stableshare.geo.read.Reading.assertRefused;
import static io.stableshare.geo.read.Reading.listed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.geo.read.Reading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;

class OsmXmlFormatTest {
  private static final String NODES =
      """
      <node id="1" lon="0" lat="0"/><node id="2" lon="9" lat="0"/>
      <node id="3" lon="9" lat="9"/><node id="4" lon="0" lat="9"/>
      <node id="5" lon="1" lat="1"/><node id="6" lon="2" lat="1"/><node id="7" lon="2" lat="2"/>
      """;
  private static final String ROAD = "<tag k='highway' v='residential'/>";
  private static final String HOUSE = "<tag k='building' v='yes'/>";
  private static final String TOWN =
      osm(
          NODES,
          way(1, HOUSE, 1, 2, 3),
          way(2, "", 1, 4, 3),
          way(3, HOUSE, 5, 6, 7, 5),
          way(4, ROAD + "<tag k='name' v='Süd &amp; Ost'/>", 1, 2),
          relation(1, 3, 2, 1));

  private static String osm(String... elements) {
    return "<?xml version='1.0'?>\n<osm version='0.6'>\n" + String.join("\n", elements) + "</osm>";
  }

  private static String way(int id, String tags, int... nodes) {
    return Arrays.stream(nodes)
        .mapToObj(node -> "<nd ref='" + node + "'/>")
        .collect(Collectors.joining("", "<way id='" + id + "'>", tags + "</way>"));
  }

  private static String relation(int id, int... ways) {
    return Arrays.stream(ways)
        .mapToObj(way -> "<member type='way' ref='" + way + "' role=''/>")
        .collect(
            Collectors.joining(
                "",
                "<relation id='" + id + "'>",
                HOUSE + "<tag k='type' v='multipolygon'/></relation>"));
  }

  private static byte[] bzip2(String... streams) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String stream : streams) {
      try (OutputStream out = new BZip2CompressorOutputStream(bytes, 1)) {
        out.write(stream.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void keepsStreetsThatMayBeDugAndCutsThemAtMissingNodes() {
    Reading map =
        Reading.of(
            osm(
                NODES,
                way(1, ROAD, 1, 2, 99, 3, 4, 98, 5),
                way(2, ROAD, 5, 6, 7, 5),
                way(3, "<tag k='highway' v='motorway'/>", 1, 3),
                way(4, ROAD + "<tag k='area' v='yes'/>", 1, 2, 3, 1)));
    assertEquals(
        List.of(
            "way/1 MULTILINESTRING ((0 0, 9 0), (9 9, 0 9))",
            "way/2 LINESTRING (1 1, 2 1, 2 2, 1 1)"),
        listed(map.file().lines(), "id"));
    assertEquals(List.of("© OpenStreetMap contributors, ODbL"), map.file().lines().credits());
    assertEquals(
        List.of("Streets that are cut where the file lacks a node: 1 (way 1)."), map.notes());
  }

  @Test
  void joinsRingsAndCountsEachBuildingOnce() {
    String nodes =
        """
        <node id="20" lon="5" lat="5"><tag k="building" v="house"/></node>
        <node id="21" lon="20" lat="5"><tag k="building" v="house"/></node>
        <node id="22" lon="21" lat="5"><tag k="building" v="entrance"/></node>
        <node id="23" lon="22" lat="5"><tag k="building" v="no"/></node>
        </osm>\
        """;
    Reading map = Reading.of(TOWN.replace("</osm>", nodes));
    assertEquals(
        List.of(
            "relation/1 POLYGON ((0 0, 0 9, 9 9, 9 0, 0 0), (1 1, 2 1, 2 2, 1 1))",
            "way/3 POLYGON ((1 1, 2 1, 2 2, 1 1))",
            "node/21 POINT (20 5)"),
        listed(map.file().places(), "id"));
    assertEquals(List.of(), map.notes());
  }

  @Test
  void countsTheBuildingsThatItLeavesOut() {
    Reading map =
        Reading.of(
            osm(
                NODES,
                way(1, HOUSE, 1, 2, 99, 1),
                way(2, HOUSE, 1, 2, 3),
                relation(1, 77),
                relation(2, 2)));
    assertEquals(List.of(), map.file().layer("buildings").features());
    assertEquals(
        List.of(
            "Buildings left out because the file cuts them off: 2 (such as relation 1).",
            "Buildings left out because their outline is not closed: 2 (such as relation 2)."),
        map.notes());
  }

  @Test
  void readsWhatJosmSaves() {
    String text =
        osm(
            way(-1, ROAD, -1, -2),
            way(-2, ROAD, -1, 3).replace("<way", "<way action='delete'"),
            way(-3, ROAD, -2, 3).replace("<way", "<way visible='false'"),
            NODES,
            "<node id='-1' lon='-9.12345671234' lat='-4'/><node id='-2' lon='1' lat='2'/>");
    assertEquals(
        List.of("way/-1 LINESTRING (-9.1234567 -4, 1 2)"),
        listed(Reading.of(text).file().lines(), "id"));
  }

  @Test
  void readsWhatOverpassSaves() {
    String text =
        osm(
            way(1, "", 1, 2),
            "<way id='1'><nd ref='1' lon='1' lat='2'/><nd ref='2' lon='3' lat='4'/>"
                + ROAD
                + "</way>",
            way(2, HOUSE + "<center lon='7' lat='8'/>", 5, 6, 7, 5),
            """
            <relation id="3"><member type="way" ref="9" role="outer">
              <nd lon="0" lat="0"/><nd lon="1" lat="0"/><nd lon="1" lat="1"/><nd lon="0" lat="0"/>
            </member><tag k="building" v="yes"/><tag k="type" v="multipolygon"/></relation>\
            """);
    assertEquals(
        List.of(
            "way/1 LINESTRING (1 2, 3 4)",
            "relation/3 POLYGON ((0 0, 1 0, 1 1, 0 0))",
            "way/2 POINT (7 8)"),
        listed(Reading.of(text).file().layer("*"), "id"));
  }

  @Test
  void readsEveryStreamOfBzip2() throws IOException {
    byte[] packed = bzip2(TOWN.substring(0, 200), TOWN.substring(200));
    assertEquals(
        List.of("Süd & Ost LINESTRING (0 0, 9 0)"),
        listed(Reading.of(packed).file().lines(), "name"));
    assertRefused(Arrays.copyOf(packed, packed.length - 20), "the bzip2 data is damaged");
  }

  @Test
  void refusesWhatWouldGiveAWrongMap() {
    assertRefused(
        osm("<remark> runtime error: Query timed out </remark>"), "line 3: the server stopped");
    assertRefused(osm(way(1, ROAD, 1, 2)), "out geom;");
    assertRefused(osm(NODES, "<node id='1' lon='1' lat='1'/>"), "node 1 is there in two versions");
    assertRefused(osm(way(1, ROAD, 1, 2), way(1, ROAD, 1, 3)), "way 1 is there in two versions");
    assertRefused(
        osm("<way id='1' version='1'/><way id='1' version='2' visible='false'/>"), "two versions");
    assertRefused(osm("<node id='1' lon='9,5' lat='1'/>"), "line 3: lon is \"9,5\"");
    assertRefused(osm("<node id='1' lon='9' lat='91'/>"), "not on the earth");
  }

  @Test
  void refusesAnEndlessWay() {
    assertRefused(osm(way(1, ROAD, new int[100_001])), "more than 100000 nodes");
  }

  @Property(tries = 200, seed = "1")
  void survivesDamage(@ForAll long seed) {
    Reading.assertSurvivesDamage(TOWN.getBytes(UTF_8), seed);
  }

  @Property(tries = 50, seed = "2")
  void survivesDamageToBzip2(@ForAll long seed) throws IOException {
    Reading.assertSurvivesDamage(bzip2(TOWN), seed);
  }
}
