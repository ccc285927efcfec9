package eliminant.internal.compute.display.plot;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;

/**
 * What a plot is to draw, in the plane of x and y.
 *
 * @param items each is one curve, or a family of them
 * @param meetings the points common to all the curves
 * @param crossings the other points at which two curves meet
 * @param segments the two ends of each
 */
public record Scene(
    Symbol x,
    Symbol y,
    List<List<Curve>> items,
    List<Point> meetings,
    List<Point> crossings,
    List<Named> points,
    List<List<Point>> segments) {
  /**
   * The curve f = 0, less the zeros of the excluded polynomials, none of which shares a factor with
   * f.
   */
  public record Curve(Polynomial f, List<Polynomial> excluded) {}

  /** A point, with the TeX of its name. */
  public record Named(String tex, Point at) {}

  /** The points that must be seen. */
  List<Point> marked() {
    List<Point> marked = new ArrayList<>(meetings);
    points.forEach(point -> marked.add(point.at()));
    segments.forEach(marked::addAll);
    return marked;
  }
}
