package io.stableshare.geo.read;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.InvalidInputException;
import io.stableshare.geo.Layer;
import io.stableshare.geo.MapFile;
import io.stableshare.geo.MapFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What came of reading some bytes as a map. */
public record Reading(MapFile file, List<String> notes) {
  public static Reading of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  public static Reading of(byte[] content) {
    try {
      Path path = Files.write(Files.createTempFile("map", ""), content);
      try {
        List<String> notes = new ArrayList<>();
        MapFiles files =
            MapFiles.standard().withNotes(note -> notes.add(note.replace(path + ": ", "")));
        return new Reading(files.read(path), notes);
      } finally {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns one attribute and the shape of each feature. */
  public static List<String> listed(Layer layer, String attribute) {
    return layer.features().stream()
        .map(feature -> feature.attributes().get(attribute) + " " + feature.shape())
        .toList();
  }

  public static void assertRefused(String text, String words) {
    assertRefused(text.getBytes(StandardCharsets.UTF_8), words);
  }

  public static void assertRefused(byte[] content, String words) {
    String message =
        assertThrows(InvalidInputException.class, () -> of(content).file().layer("*")).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** Cuts, overwrites or repeats a little, and requires a map or an error that was foreseen. */
  public static void assertSurvivesDamage(byte[] sound, long seed) {
    Random random = new Random(seed);
    int at = random.nextInt(sound.length);
    ByteArrayOutputStream damaged = new ByteArrayOutputStream();
    damaged.write(sound, 0, at);
    int kind = random.nextInt(8);
    if (kind > 0) {
      damaged.write(kind < 3 ? random.nextInt(256) : sound[random.nextInt(sound.length)]);
      int resume = kind < 7 ? at + 1 : random.nextInt(sound.length);
      damaged.write(sound, resume, sound.length - resume);
    }
    try {
      MapFile file = of(damaged.toByteArray()).file();
      file.layerNames().forEach(file::layer);
    } catch (InvalidInputException fault) {
      assertTrue(
          fault.getMessage().startsWith(System.getProperty("java.io.tmpdir")), fault::getMessage);
      assertFalse(fault.getMessage().contains("after all"), fault::getMessage);
    }
  }
}
