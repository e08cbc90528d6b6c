package io.stableshare.formats.csv;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** Where a game's tables are kept. They can be read until the store is closed. */
interface TableStore extends Closeable {
  /** Returns a table that the game can do without, if it is there. */
  Optional<StoredTable> find(TableKind kind) throws IOException;

  /** Returns a table that the game needs, which may go by another name. */
  StoredTable require(TableKind kind, String fix) throws IOException;

  /** Tells the user of anything that looks like a table and was not asked for. */
  default void noteUnread() {}
}
