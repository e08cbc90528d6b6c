package io.stableshare.formats.csv;

import io.stableshare.api.InvalidInputException;
import io.stableshare.api.spi.GameSource;
import io.stableshare.formats.table.Spelling;
import io.stableshare.formats.text.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a game's tables inside a folder or beside a file, whatever the case of their names. */
final class Folder {
  private final GameSource source;
  private final Path path;

  Folder(GameSource source) {
    this.source = source;
    Path named = Path.of(source.name());
    path = source.isFolder() ? named : Objects.requireNonNullElse(named.getParent(), Path.of("."));
  }

  String name() {
    return path.toString();
  }

  GameSource require(String table, String fix) throws IOException {
    return find(table)
        .orElseThrow(
            () ->
                new InvalidInputException("there is no " + table + ".csv in " + name() + ". " + fix)
                    .at(source.name()));
  }

  Optional<GameSource> find(String table) throws IOException {
    List<String> files;
    try (Stream<Path> entries = Files.list(path)) {
      files = entries.map(entry -> String.valueOf(entry.getFileName())).sorted().toList();
    }
    List<String> found = files.stream().filter(file -> plain(file).equals(table + ".csv")).toList();
    if (found.size() > 1) {
      throw new InvalidInputException(
              "both %s and %s could be the table of %s. Remove one."
                  .formatted(Messages.quote(found.get(0)), Messages.quote(found.get(1)), table))
          .at(name());
    }
    if (found.isEmpty()) {
      files.forEach(file -> refuseMisnamed(file, table));
    }
    return found.stream().findFirst().flatMap(source::companion);
  }

  private void refuseMisnamed(String file, String table) {
    String name = plain(file);
    if (name.matches(".*\\.(csv|tsv|txt|xlsx?|ods)")
        && Spelling.resembles(name.substring(0, name.lastIndexOf('.')), table)) {
      throw new InvalidInputException(
              "%s would be ignored. Save it as %s.csv, or move it out of the folder."
                  .formatted(Messages.quote(file), table))
          .at(name());
    }
  }

  private static String plain(String file) {
    return file.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
  }
}
