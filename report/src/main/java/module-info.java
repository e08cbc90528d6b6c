import org.jspecify.annotations.NullMarked;

/** A result as one page that needs no network. */
@NullMarked
module io.stableshare.report {
  requires transitive io.stableshare.analysis;
}
