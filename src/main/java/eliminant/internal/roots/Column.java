package eliminant.internal.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions.Coordinate;
import eliminant.algebra.Solutions.Part;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the values of one unknown from balls around them: rational parts exactly, others cut. */
final class Column {
  /** A ball must be this many bits narrower than the gap between fractions before one is tried. */
  private static final int MARGIN = 16;

  private final IntegerPolynomial equation;

  /**
   * With l the leading coefficient, l·z is an algebraic integer; so are 2l·Re z and 2l·Im z, which
   * therefore are whole if they are rational.
   */
  private final BigInteger commonDenominator;

  private final Map<Line, IntegerPolynomial> rootsOnLine = new HashMap<>();

  /** The column whose values are the roots of a square-free equation. */
  Column(IntegerPolynomial equation) {
    this.equation = equation;
    commonDenominator = equation.coefficients().get(equation.degree()).abs().shiftLeft(1);
  }

  /** The value in each ball, unless some are too wide to tell; every root must be in some ball. */
  Optional<List<Coordinate>> read(List<Ball> balls, int digits) {
    // One unit more leaves each value strictly inside its square.
    List<Ball> squares =
        balls.stream().map(z -> z.withRadius(z.radius().add(BigInteger.ONE))).toList();
    if (!isolate(squares)) {
      return Optional.empty();
    }
    List<Coordinate> values = new ArrayList<>();
    for (Ball square : squares) {
      Optional<Part> re = part(square, /* real= */ true, digits);
      Optional<Part> im = part(square, /* real= */ false, digits);
      if (re.isEmpty() || im.isEmpty()) {
        return Optional.empty();
      }
      values.add(new Coordinate(re.get(), im.get()));
    }
    return Optional.of(values);
  }

  /** Whether each square holds a single root: it meets just one of a full set of disjoint ones. */
  private boolean isolate(List<Ball> squares) {
    List<Ball> disjoint = new ArrayList<>();
    for (Ball square : squares) {
      Limits.checkpoint();
      if (disjoint.stream().noneMatch(square::meets)) {
        disjoint.add(square);
      }
    }
    return disjoint.size() == equation.degree()
        && squares.stream().allMatch(z -> disjoint.stream().filter(z::meets).count() == 1);
  }

  private Optional<Part> part(Ball square, boolean real, int digits) {
    int bits = square.bits();
    BigInteger centre = real ? square.re() : square.im();
    BigInteger low = centre.subtract(square.radius());
    BigInteger high = centre.add(square.radius());
    BigInteger candidate = high.multiply(commonDenominator).shiftRight(bits);
    if (candidate.shiftLeft(bits).compareTo(low.multiply(commonDenominator)) < 0) {
      Part cut = cut(low, bits, digits);
      return Optional.of(cut).filter(cut(high, bits, digits)::equals);
    }
    if (square.radius().multiply(commonDenominator).bitLength() + MARGIN > bits) {
      return Optional.empty();
    }
    Line line = new Line(/* vertical= */ real, Rational.of(candidate, commonDenominator));
    return crosses(line, square)
        ? Optional.of(new Part(line.position(), /* exact= */ true, 0))
        : Optional.empty();
  }

  /** Whether a change of sign shows a root on the line, between the sides of the square. */
  private boolean crosses(Line line, Ball square) {
    IntegerPolynomial roots = rootsOnLine.computeIfAbsent(line, key -> key.rootsOf(equation));
    BigInteger centre = line.vertical() ? square.im() : square.re();
    BigInteger scale = line.position().denominator();
    int before = roots.signAt(centre.subtract(square.radius()).multiply(scale), square.bits());
    int after = roots.signAt(centre.add(square.radius()).multiply(scale), square.bits());
    return before * after < 0;
  }

  /**
   * The number cut after so many significant digits, or after one decimal place if that is later.
   */
  private static Part cut(BigInteger units, int bits, int digits) {
    BigInteger unit = BigInteger.ONE.shiftLeft(bits);
    BigDecimal first =
        new BigDecimal(units).divide(new BigDecimal(unit), new MathContext(1, RoundingMode.DOWN));
    int places = Math.max(1, digits - (first.precision() - first.scale()));
    BigInteger scale = BigInteger.TEN.pow(places);
    return new Part(
        Rational.of(units.multiply(scale).divide(unit), scale), /* exact= */ false, places);
  }
}
