package io.stableshare.geo.read.kml;

import static io.stableshare.geo.read.Reading.assertRefused;
import static io.stableshare.geo.read.Reading.listed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.stableshare.geo.MapFile;
import io.stableshare.geo.read.Reading;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KmlFormatTest {
  private static final String TOWN =
      """
      <kml xmlns="http://www.opengis.net/kml/2.2"><Document xsi:schemaLocation="x"><name>Town</name>
      <Folder><name>Roads</name>
        <Placemark><name>High Street</name><atom:author><atom:name>Ann</atom:name></atom:author>
          <ExtendedData><Data name="cost"><displayName>Cost</displayName><value>12.50</value></Data>
            <SchemaData><SimpleData name="Name"><![CDATA[A & B]]></SimpleData></SchemaData>
          </ExtendedData>
          <LineString><coordinates>1, 2, 0 3 ,4
            5,6</coordinates></LineString></Placemark>
        <Placemark><name>Walk</name><gx:MultiTrack><gx:Track>
          <gx:coord>1 2 30</gx:coord><gx:coord/><gx:coord>3 4 30</gx:coord>
        </gx:Track></gx:MultiTrack></Placemark>
      </Folder>
      <Folder><name>Empty</name><Folder><name>Roads</name><Placemark><name>Ring</name>
        <LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing>
      </Placemark></Folder></Folder>
      <Placemark><name>Farm</name><MultiGeometry><Point><coordinates>5,1</coordinates></Point>
        <MultiGeometry><Polygon>
          <innerBoundaryIs><LinearRing><coordinates>2,1 3,1 3,2 2,1</coordinates></LinearRing></innerBoundaryIs>
          <outerBoundaryIs><LinearRing><coordinates>0,0 9,0 9,9</coordinates></LinearRing></outerBoundaryIs>
        </Polygon></MultiGeometry></MultiGeometry></Placemark>
      </Document></kml>
      """;
  private static final String LINK =
      "<NetworkLink><Link><href>more.kml</href></Link></NetworkLink>";

  @Test
  void makesALayerOfEachFolderWithPlacemarks() {
    MapFile file = Reading.of(TOWN).file();
    assertEquals(List.of("Roads", "Roads (2)", "Town"), file.layerNames());
    assertEquals(
        List.of(
            "High Street LINESTRING (1 2, 3 4, 5 6)",
            "Walk LINESTRING (1 2, 3 4)",
            "Ring LINESTRING (0 0, 1 0, 1 1, 0 0)",
            "Farm GEOMETRYCOLLECTION (POINT (5 1), POLYGON ((0 0, 9 0, 9 9, 0 0), (2 1, 3 1, 3 2, 2"
                + " 1)))"),
        listed(file.layer("*"), "name"));
    assertEquals(
        Map.of("name", "High Street", "cost", "12.50", "data:Name", "A & B"),
        file.layer("Roads").features().get(0).attributes());
  }

  @Test
  void keepsAFaultInsideItsFolder() {
    String text = TOWN.replace("5,6", "5,6,7,8");
    assertRefused(text, "line 7: \"5,6,7,8\" is not a longitude");
    assertEquals(1, Reading.of(text).file().places().features().size());
  }

  @Test
  void refusesPositionsThatCouldBeMisread() {
    assertRefused(TOWN.replace(">5,1<", ">5,1 52,3<"), "this <Point> has 2 positions");
    assertRefused(TOWN.replace(">5,1<", ">5 1<"), "\"5\" is not a longitude");
    assertRefused(TOWN.replace(">5,1<", ">5d,1<"), "not a number");
  }

  @Test
  void neverFollowsALink() {
    assertRefused("<kml>" + LINK + "</kml>", "only a <NetworkLink>");
    assertEquals(
        List.of("Network links are never followed, so what they lead to is left out: 1."),
        Reading.of(TOWN.replace("</Document>", LINK + "</Document>")).notes());
  }

  @Property(tries = 200, seed = "4")
  void survivesDamage(@ForAll long seed) {
    Reading.assertSurvivesDamage(TOWN.getBytes(UTF_8), seed);
  }
}
