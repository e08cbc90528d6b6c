package io.stableshare.approx.facility.rounding;

import io.stableshare.api.Profile;
import io.stableshare.approx.facility.problem.FacilityLocation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Rounds scaled fractional openings.
 *
 * <p>A client's <em>close</em> facilities are the nearest unit of the scaled openings. In order of
 * mean plus greatest close delay, each client becomes a centre unless she shares a close facility
 * with an earlier centre. Exactly one close facility of each centre opens, so every client has one
 * within three hops. What no centre claims of an opening is rounded independently.
 */
final class Clustering {
  private static final double TOLERANCE = 1e-9;

  private final FacilityLocation problem;
  private final List<Close> centres = new ArrayList<>();
  private final double[] unclaimed;

  /** One client's close facilities, with her part of each. The parts add up to one. */
  private record Close(List<Part> parts, double meanPlusGreatestDelay) {
    int draw(RandomGenerator random) {
      double left = random.nextDouble();
      for (Part part : parts) {
        left -= part.size;
        if (left < 0) {
          return part.facility;
        }
      }
      return parts.get(0).facility;
    }
  }

  private record Part(int facility, double size) {}

  Clustering(FacilityLocation problem, double[] openings, double factor) {
    this.problem = problem;
    unclaimed = Arrays.stream(openings).map(opening -> factor * opening).toArray();
    List<Close> candidates =
        IntStream.range(0, problem.clientCount())
            .mapToObj(this::close)
            .filter(close -> !close.parts.isEmpty())
            .sorted(Comparator.comparingDouble(Close::meanPlusGreatestDelay))
            .toList();
    BitSet claimed = new BitSet();
    for (Close close : candidates) {
      if (close.parts.stream().noneMatch(part -> claimed.get(part.facility))) {
        centres.add(close);
        for (Part part : close.parts) {
          claimed.set(part.facility);
          unclaimed[part.facility] -= part.size;
        }
      }
    }
  }

  private Close close(int client) {
    List<Part> parts = new ArrayList<>();
    double missing = 1;
    double mean = 0;
    long greatest = 0;
    for (int k = 0; k < problem.options[client].length && missing > TOLERANCE; k++) {
      int facility = problem.options[client][k];
      double size = Math.min(missing, unclaimed[facility]);
      if (size > 0) {
        parts.add(new Part(facility, size));
        missing -= size;
        greatest = problem.delays[client][k];
        mean += size * greatest;
      }
    }
    return new Close(parts, mean + greatest);
  }

  /** Draws the facilities to open. */
  BitSet open(RandomGenerator random) {
    BitSet open = new BitSet();
    centres.forEach(centre -> open.set(centre.draw(random)));
    for (int facility = 0; facility < unclaimed.length; facility++) {
      if (random.nextDouble() < unclaimed[facility]) {
        open.set(facility);
      }
    }
    return open;
  }

  /** Draws the facilities to open, and sends each client to the nearest. */
  Profile round(RandomGenerator random) {
    BitSet open = open(random);
    for (int[] options : problem.options) {
      // Only where the delays are no metric can a client be barred from her centre's facility.
      if (Arrays.stream(options).noneMatch(open::get)) {
        Arrays.stream(options)
            .reduce((a, b) -> problem.openCosts[b] < problem.openCosts[a] ? b : a)
            .ifPresent(open::set);
      }
    }
    return problem.profile(
        Arrays.stream(problem.options)
            .map(options -> Arrays.stream(options).filter(open::get).findFirst())
            .mapToInt(nearest -> nearest.orElse(FacilityLocation.NONE))
            .toArray());
  }
}
