package io.stableshare.geo.read.osm;

import static io.stableshare.geo.read.Reading.assertRefused;
import static io.stableshare.geo.read.Reading.listed;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat;
import io.stableshare.geo.read.Reading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OsmPbfFormatTest {
  /** Steps of 0.001 degrees from longitude 10 and latitude -50. */
  private static ByteString town() {
    Osmformat.PrimitiveBlock.Builder block =
        Osmformat.PrimitiveBlock.newBuilder()
            .setGranularity(1_000_000)
            .setLonOffset(10_000_000_000L)
            .setLatOffset(-50_000_000_000L);
    Stream.of("", "highway", "track", "building", "yes", "type", "multipolygon")
        .forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
    block
        .addPrimitivegroupBuilder()
        .getDenseBuilder()
        .addAllId(List.of(1L, 1L, 1L))
        .addAllLon(List.of(0L, 1000L, 4000L))
        .addAllLat(List.of(0L, 0L, 500L))
        .addAllKeysVals(List.of(0, 0, 3, 4, 0));
    block.addPrimitivegroupBuilder().addNodesBuilder().setId(4).setLon(1000).setLat(1000);
    Osmformat.PrimitiveGroup.Builder ways = block.addPrimitivegroupBuilder();
    ways.addWaysBuilder().setId(1).addKeys(1).addVals(2).addAllRefs(List.of(1L, 3L));
    ways.addWaysBuilder()
        .setId(2)
        .addKeys(1)
        .addVals(2)
        .addAllRefs(List.of(70L, 1L, 1L))
        .addAllLon(List.of(1L, 1L, 214_748L))
        .addAllLat(List.of(2L, 2L, 214_748L));
    ways.addWaysBuilder().setId(3).addAllRefs(List.of(1L, 1L, 2L, -3L));
    block
        .addPrimitivegroupBuilder()
        .addRelationsBuilder()
        .setId(1)
        .addAllKeys(List.of(3, 5))
        .addAllVals(List.of(4, 6))
        .addMemids(3)
        .addRolesSid(0)
        .addTypes(Osmformat.Relation.MemberType.WAY);
    return block.build().toByteString();
  }

  private static Blob raw(ByteString data) {
    return Blob.newBuilder().setRaw(data).build();
  }

  private static Blob zlib(ByteString data, int statedSize) throws IOException {
    ByteString.Output packed = ByteString.newOutput();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      data.writeTo(out);
    }
    return Blob.newBuilder().setZlibData(packed.toByteString()).setRawSize(statedSize).build();
  }

  private static byte[] pbf(String feature, Blob data) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(
        "OSMHeader",
        raw(Osmformat.HeaderBlock.newBuilder().addRequiredFeatures(feature).build().toByteString()),
        bytes);
    write("OSMData", data, bytes);
    return bytes.toByteArray();
  }

  private static void write(String type, Blob blob, OutputStream out) throws IOException {
    BlobHeader header =
        BlobHeader.newBuilder().setType(type).setDatasize(blob.getSerializedSize()).build();
    out.write(ByteBuffer.allocate(Integer.BYTES).putInt(header.getSerializedSize()).array());
    header.writeTo(out);
    blob.writeTo(out);
  }

  @Test
  void readsEveryKindOfElement() throws IOException {
    for (Blob data : List.of(raw(town()), zlib(town(), town().size()))) {
      assertEquals(
          List.of(
              "way/1 LINESTRING (10 -50, 11 -49)",
              "way/2 LINESTRING (10.001 -49.998, 10.002 -49.996)",
              "relation/1 POLYGON ((10 -50, 11 -50, 11 -49, 10 -50))",
              "node/3 POINT (15 -49.5)"),
          listed(Reading.of(pbf("DenseNodes", data)).file().layer("*"), "id"));
    }
  }

  @Test
  void namesWhatItCannotRead() throws IOException {
    assertRefused(
        pbf("Teleports", raw(town())), "block 1: the file needs the feature \"Teleports\"");
    assertRefused(pbf("HistoricalInformation", raw(town())), "osmium time-filter");
    assertRefused(
        pbf("DenseNodes", Blob.newBuilder().setLz4Data(town()).build()),
        "block 2: the block is packed by LZ4");
  }

  @Test
  void refusesWrongSizes() throws IOException {
    assertRefused(pbf("DenseNodes", zlib(town(), Integer.MAX_VALUE)), "the format allows 33554432");
    assertRefused(pbf("DenseNodes", zlib(town(), 10)), "the size that it states");
    byte[] whole = pbf("DenseNodes", raw(town()));
    assertRefused(Arrays.copyOf(whole, whole.length - 1), "the file ends inside it");
  }

  @Property(tries = 300, seed = "3")
  void survivesDamage(@ForAll long seed, @ForAll boolean packed) throws IOException {
    Reading.assertSurvivesDamage(
        pbf("DenseNodes", packed ? zlib(town(), town().size()) : raw(town())), seed);
  }
}
