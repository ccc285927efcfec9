package eliminant.internal.compute.display.plot;

/** A point of the plane, or of the drawing. */
record Point(double x, double y) {
  Point transposed() {
    return new Point(y, x);
  }

  double distanceTo(Point other) {
    // Unlike hypot, this gives the same bits in a browser.
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** The distance to the nearest point of the segment. */
  double distanceTo(Point from, Point to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double length = dx * dx + dy * dy;
    double along = length == 0 ? 0 : ((x - from.x) * dx + (y - from.y) * dy) / length;
    double within = Math.max(0, Math.min(1, along));
    return distanceTo(new Point(from.x + within * dx, from.y + within * dy));
  }
}
