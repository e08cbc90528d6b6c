package io.stableshare.geo.plan;

import io.stableshare.api.LonLat;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the segments near a point. */
final class SegmentIndex {
  /** An existing line that was traced over a street wins against it, though rounding moved it. */
  private static final double NEW_LINE_HANDICAP = 0.05;

  private final Points points;
  private final STRtree tree = new STRtree();

  /** The point of a segment that is nearest to some other point, and how near on the plane. */
  record Foot(Segment segment, double fraction, double distance) {}

  SegmentIndex(Points points, List<Segment> segments) {
    this.points = points;
    for (Segment segment : segments) {
      tree.insert(
          new Envelope(points.onPlane(segment.from()), points.onPlane(segment.to())), segment);
    }
  }

  /** Returns the nearest point of all. There must be a segment. */
  Foot nearest(LonLat position) {
    Coordinate at = points.onPlane(position);
    Object nearest =
        tree.nearestNeighbour(
            new Envelope(at), at, (first, second) -> rank(segmentOf(first, second), at));
    return foot((Segment) nearest, at);
  }

  private static Segment segmentOf(ItemBoundable first, ItemBoundable second) {
    return first.getItem() instanceof Segment segment ? segment : (Segment) second.getItem();
  }

  private double rank(Segment segment, Coordinate at) {
    return onPlane(segment).distance(at) + (segment.street().existing() ? 0 : NEW_LINE_HANDICAP);
  }

  /** Returns the nearest point of each segment that comes within a distance. */
  List<Foot> within(int point, double distance) {
    Coordinate at = points.onPlane(point);
    Envelope window = new Envelope(at);
    window.expandBy(distance);
    List<Foot> feet = new ArrayList<>();
    tree.query(window, segment -> feet.add(foot((Segment) segment, at)));
    feet.removeIf(foot -> foot.distance > distance);
    return feet;
  }

  private Foot foot(Segment segment, Coordinate at) {
    LineSegment line = onPlane(segment);
    return new Foot(segment, line.segmentFraction(at), line.distance(at));
  }

  private LineSegment onPlane(Segment segment) {
    return new LineSegment(points.onPlane(segment.from()), points.onPlane(segment.to()));
  }
}
