package io.stableshare.geo.read;

import io.stableshare.api.spi.GameSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A temporary folder of plain files, which is made when first needed and removed on closing. */
public final class Scratch implements Closeable {
  private @Nullable Path folder;

  /** Returns a file with the bytes of a source: its own, or else a copy. */
  public Path fileOf(GameSource source) throws IOException {
    Optional<Path> own = source.path();
    if (own.isPresent()) {
      return own.get();
    }
    Path copy = resolve("copy");
    try (InputStream in = source.openBytes()) {
      Files.copy(in, copy);
    }
    return copy;
  }

  /** Returns the path for a file of this name. */
  public Path resolve(String fileName) throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory("stableshare-map");
    }
    return folder.resolve(fileName);
  }

  @Override
  public void close() throws IOException {
    if (folder != null) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }
}
