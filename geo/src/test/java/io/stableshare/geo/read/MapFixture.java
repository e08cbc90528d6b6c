package io.stableshare.geo.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.InvalidInputException;
import io.stableshare.geo.Layer;
import io.stableshare.geo.MapFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** A folder to write small maps to, and a reader that keeps its notes. */
abstract class MapFixture {
  static final String POINT = "{'type':'Point','coordinates':[9,54]}";
  static final String LINE = "{'type':'LineString','coordinates':[[9,54],[9.1,54]]}";

  final List<String> notes = new ArrayList<>();
  final MapFiles files = MapFiles.standard().withNotes(notes::add);
  @TempDir Path folder;

  static byte[] json(String singleQuoted) {
    return singleQuoted.replace('\'', '"').getBytes(UTF_8);
  }

  Path write(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  Path geoJson(String singleQuoted) throws IOException {
    return write("map.json", json(singleQuoted));
  }

  static byte[] zip(Charset names, Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        ZipEntry entry = new ZipEntry(member.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static List<String> shapes(Layer layer) {
    return layer.features().stream().map(feature -> feature.shape().toText()).toList();
  }

  static void assertRefused(Executable reading, String... words) {
    assertHolds(assertThrows(InvalidInputException.class, reading).getMessage(), words);
  }

  void assertNoted(String... words) {
    assertEquals(1, notes.size(), notes::toString);
    assertHolds(notes.get(0), words);
  }

  private static void assertHolds(String message, String... words) {
    assertTrue(Arrays.stream(words).allMatch(message::contains), message);
  }
}
