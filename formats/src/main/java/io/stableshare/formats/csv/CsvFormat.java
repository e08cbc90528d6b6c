package io.stableshare.formats.csv;

import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.spi.GameFormat;
import io.stableshare.api.spi.GameSource;
import io.stableshare.formats.table.TableHeader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** A folder of CSV tables that holds a network or a facility location game. */
public final class CsvFormat implements GameFormat {
  private static final Pattern TABLE_HEADER =
      Pattern.compile("(?im)(^|[,;\t|]) *+\"?(id|player)\"? *+([,;\t|]|$)|^ *+[,;]");
  private static final Pattern JSON_OR_XML = Pattern.compile("\\s*+[{\\[<]");

  @Override
  public String id() {
    return "csv";
  }

  @Override
  public String description() {
    return "A folder of CSV tables: a network or facility location";
  }

  /** A single table is recognised too, so that its refusal can say what to name instead. */
  @Override
  public boolean recognises(GameSource source) {
    return source.isFolder()
        || (!JSON_OR_XML.matcher(source.head()).lookingAt()
            && TABLE_HEADER.matcher(source.head()).find());
  }

  @Override
  public Game read(GameSource source) throws IOException {
    Folder folder = new Folder(source);
    if (!source.isFolder()) {
      throw new InvalidInputException(
              "this is one table, and a game takes several. Name the folder that holds"
                  + " resources.csv and players.csv: "
                  + folder.name())
          .at(source.name());
    }
    GameSource file =
        folder
            .find("resources")
            .orElseThrow(
                () ->
                    new InvalidInputException(
                            "this is a folder without resources.csv. Add that table, or name a"
                                + " game's file inside the folder.")
                        .at(source.name()));
    TableHeader resources = TableHeader.find(file, List.of("id", "cost"));
    return resources.has("from") || resources.has("to")
        ? NetworkTables.read(source, resources)
        : FacilityTables.read(source, resources);
  }
}
