package io.stableshare.formats.xlsx.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Takes out the time that fastexcel stamps on a workbook, so that equal results are equal files.
 */
final class UndatedArchive {
  private static final String PROPERTIES = "docProps/core.xml";
  private static final String TIME_STAMP = "<dcterms:created .*?</dcterms:created>";
  private static final LocalDateTime ANY_TIME = LocalDateTime.of(2000, 1, 1, 12, 0);

  private UndatedArchive() {}

  /** Copies a workbook without unpacking its sheets, and leaves the stream open. */
  static void copy(byte[] workbook, OutputStream out) throws IOException {
    try (ZipFile source =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook)).get()) {
      ZipArchiveOutputStream target = new ZipArchiveOutputStream(out);
      for (ZipArchiveEntry part : Collections.list(source.getEntries())) {
        if (part.getName().equals(PROPERTIES)) {
          copyUndated(source, part, target);
        } else {
          copyPacked(source, part, target);
        }
      }
      target.finish();
      out.flush();
    }
  }

  private static void copyUndated(
      ZipFile source, ZipArchiveEntry part, ZipArchiveOutputStream target) throws IOException {
    try (InputStream in = source.getInputStream(part)) {
      String properties = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      target.putArchiveEntry(namesake(part));
      target.write(properties.replaceFirst(TIME_STAMP, "").getBytes(StandardCharsets.UTF_8));
      target.closeArchiveEntry();
    }
  }

  private static void copyPacked(
      ZipFile source, ZipArchiveEntry part, ZipArchiveOutputStream target) throws IOException {
    ZipArchiveEntry copy = namesake(part);
    copy.setCrc(part.getCrc());
    copy.setSize(part.getSize());
    copy.setCompressedSize(part.getCompressedSize());
    try (InputStream in = source.getRawInputStream(part)) {
      target.addRawArchiveEntry(copy, in);
    }
  }

  private static ZipArchiveEntry namesake(ZipArchiveEntry part) {
    ZipArchiveEntry entry = new ZipArchiveEntry(part.getName());
    entry.setMethod(part.getMethod());
    // An archive stores local time, so the zone cancels out.
    entry.setTime(ANY_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    return entry;
  }
}
