import org.jspecify.annotations.NullMarked;

/** Plans a village's fibre network. */
@NullMarked
module com.example.fibre {
  requires io.stableshare.engine;
  requires io.stableshare.formats;
  requires io.stableshare.geo;
  requires io.stableshare.report;

  // The class path ignores this clause, and reads the file in META-INF/services.
  provides io.stableshare.api.spi.ResultFormat with
      com.example.fibre.NoticeBoard;
}
