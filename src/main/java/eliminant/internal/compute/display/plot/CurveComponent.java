package eliminant.internal.compute.display.plot;

import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.factors.SquareFree;
import eliminant.internal.compute.functions.FigureOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An irreducible part of a curve, sliced both ways.
 *
 * @param turns where it is singular, or its tangent is horizontal or vertical
 */
record CurveComponent(Polynomial f, Symbol x, Symbol y, Slices byX, Slices byY, List<Point> turns) {
  /** The parts of the curve f = 0; a repeated factor counts once. */
  static List<CurveComponent> of(Polynomial f, Symbol x, Symbol y) {
    List<CurveComponent> components = new ArrayList<>();
    for (Factorization.Factor factor : f.factor().factors()) {
      Slices byX = new Slices(factor.base(), x, y);
      Slices byY = new Slices(factor.base(), y, x);
      List<Point> turns = new ArrayList<>(byX.turns());
      byY.turns().forEach(point -> turns.add(point.transposed()));
      components.add(new CurveComponent(factor.base(), x, y, byX, byY, turns));
    }
    return components;
  }

  /** Its turns, and its asymptotes along the axes, each of which has NaN for one coordinate. */
  List<Point> landmarks() {
    List<Point> points = new ArrayList<>(turns);
    byX.asymptotes().forEach(at -> points.add(new Point(at, Double.NaN)));
    byY.asymptotes().forEach(at -> points.add(new Point(Double.NaN, at)));
    return points;
  }

  /** Where it crosses the axes. */
  List<Point> intercepts() {
    List<Point> points = new ArrayList<>();
    byY.overAny(0).forEach(at -> points.add(new Point(at, 0)));
    byX.overAny(0).forEach(at -> points.add(new Point(0, at)));
    return points;
  }

  /** The values of x, ascending, between which each branch only rises or only falls. */
  List<Double> cuts() {
    return Stream.concat(byX.critical().stream(), turns.stream().map(Point::x))
        .map(at -> at + 0.0)
        .distinct()
        .sorted()
        .toList();
  }

  /** Its oblique asymptotes, but for those that share their direction. */
  List<Slant> slants() {
    List<Polynomial> forms = forms(f);
    int degree = forms.size() - 1;
    Map<Symbol, Polynomial> unit = Map.of(x, Polynomial.ONE);
    Polynomial top = forms.get(degree).substitute(unit);
    Polynomial repeated = top.gcd(top.derivative(y));
    Polynomial all = SquareFree.part(top, y);
    Polynomial simple = all.dividedBy(all.gcd(repeated)).orElseThrow().primitivePart();
    List<Slant> slants = new ArrayList<>();
    for (double m : Slices.roots(simple, y)) {
      Map<Symbol, Polynomial> at = Map.of(x, Polynomial.ONE, y, Polynomial.of(Slices.exact(m)));
      Rational below = top.derivative(y).substitute(at).leadingNumber();
      if (m != 0 && !below.isZero()) {
        Rational above = forms.get(degree - 1).substitute(at).leadingNumber();
        slants.add(new Slant(m, -FigureOptions.nearest(above.dividedBy(below))));
      }
    }
    return slants;
  }

  /** The line y = slope · x + height. */
  record Slant(double slope, double height) {
    Point over(double at) {
      return new Point(at, slope * at + height);
    }
  }

  /**
   * The distance from a point beyond which the terms of highest degree outweigh the others, as a
   * power of 2: there the curve has shown its shape. It is 0 for a line, or lines through the
   * point.
   */
  double scaleAround(Point centre) {
    List<Polynomial> forms =
        forms(f.substitute(Map.of(x, moved(x, centre.x()), y, moved(y, centre.y()))));
    int degree = forms.size() - 1;
    double scale = 0;
    for (int k = 0; k < degree && degree > 1; k++) {
      if (!forms.get(k).isZero()) {
        int bits = Math.floorDiv(bits(forms.get(k)) - bits(forms.get(degree)), degree - k);
        scale = Math.max(scale, Math.scalb(1.0, bits));
      }
    }
    return scale < Slices.FARTHEST ? scale : 0;
  }

  private static Polynomial moved(Symbol letter, double by) {
    return Polynomial.of(letter).plus(Polynomial.of(Slices.exact(by)));
  }

  /** About the binary logarithm of the largest coefficient. */
  private static int bits(Polynomial form) {
    int above =
        IntStream.range(0, form.termCount())
            .map(i -> form.numerator(i).abs().bitLength())
            .max()
            .orElseThrow();
    return above - form.denominator().bitLength();
  }

  /** The homogeneous parts, by ascending degree. */
  private List<Polynomial> forms(Polynomial g) {
    Symbol t = Symbol.fresh(List.of(x, y));
    Polynomial scale = Polynomial.of(t);
    return g.substitute(Map.of(x, scale.times(Polynomial.of(x)), y, scale.times(Polynomial.of(y))))
        .coefficients(t);
  }
}
