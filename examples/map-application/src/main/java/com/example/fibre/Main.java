package com.example.fibre;

import io.stableshare.api.Game;
import io.stableshare.api.spi.Request;
import io.stableshare.engine.Engine;
import io.stableshare.engine.Solution;
import io.stableshare.formats.ResultWriters;
import io.stableshare.geo.MapFiles;
import io.stableshare.geo.MapGame;
import io.stableshare.report.ReportPage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;

/** Goes from a map to a page, a workbook and a list for the notice board. */
public final class Main {
  private Main() {}

  /** Takes the files of streets, houses and the exchange, and a folder to write into. */
  public static void main(String[] args) throws IOException {
    if (args.length != 4) {
      System.err.println("Give the files of streets, houses and the exchange, and a folder.");
      System.exit(2);
    }
    MapFiles maps = MapFiles.standard();
    Game game =
        MapGame.builder()
            .streets(maps.read(Path.of(args[0])).lines())
            .sites(maps.read(Path.of(args[1])).places())
            .sources(maps.read(Path.of(args[2])).places())
            .costPerMetre(new BigDecimal("85"))
            .currency("GBP")
            .build();
    Solution solution = Engine.create().solve(game, Request.defaults());
    solution.notes().forEach(System.err::println);

    Path folder = Files.createDirectories(Path.of(args[3]));
    ReportPage.of(solution).write(folder.resolve("report.html"));
    ResultWriters writers = ResultWriters.standard();
    writers.write(solution, folder.resolve("bills.xlsx"));
    writers.write(solution, folder.resolve("notice-board.txt"));
    System.out.println(game.players().size() + " sites pay " + solution.equilibrium().cost());
  }
}
