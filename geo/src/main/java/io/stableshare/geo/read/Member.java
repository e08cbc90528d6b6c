package io.stableshare.geo.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A file that may hold a map.
 *
 * @param name what the user knows it as, with the folders of its archive
 */
record Member(Path path, String name) {
  private static final Set<String> SHAPEFILE_COMPANIONS =
      Set.of("dbf", "shx", "prj", "cpg", "qpj", "qix", "sbn", "sbx");

  static List<Member> shapefilesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .sorted()
          .filter(Files::isRegularFile)
          .map(file -> new Member(file, String.valueOf(file.getFileName())))
          .filter(member -> member.extension().equals("shp") && !member.isClutter())
          .toList();
    }
  }

  /** Returns the name without its folders and its extension. */
  String stem() {
    String file = fileName();
    return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
  }

  /** Returns the extension in lower case, or an empty string. */
  String extension() {
    return fileName()
        .substring(Math.min(stem().length() + 1, fileName().length()))
        .toLowerCase(Locale.ROOT);
  }

  boolean isShapefileCompanion() {
    return SHAPEFILE_COMPANIONS.contains(extension());
  }

  /** Returns whether macOS added this file for its own use. */
  boolean isClutter() {
    return name.contains("__MACOSX") || fileName().startsWith("._");
  }

  private String fileName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }
}
