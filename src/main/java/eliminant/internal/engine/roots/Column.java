package eliminant.internal.engine.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions.Coordinate;
import eliminant.algebra.Solutions.Part;
import eliminant.algebra.internal.IntegerPolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads the values of one unknown from balls around them: rational parts exactly, others cut. */
final class Column {
  static final Part ZERO = new Part(Rational.ZERO, /* exact= */ true, 0);

  /** A ball must be this many bits narrower than the gap between fractions before one is tried. */
  private static final int MARGIN = 24;

  /**
   * In units of half its radius, a ball lies in a square of this half side about a whole centre.
   */
  private static final BigInteger SIDE = BigInteger.valueOf(3);

  private final IntegerPolynomial equation;

  /**
   * With l the leading coefficient, l·z is an algebraic integer; so are 2l·Re z and 2l·Im z, which
   * therefore are whole if they are rational.
   */
  private final BigInteger commonDenominator;

  private final Map<AxisParallel, Evaluation> rootsOnLine = new HashMap<>();

  /** The column whose values are the roots of a square-free equation. */
  Column(IntegerPolynomial equation) {
    this.equation = equation;
    commonDenominator = equation.leading().abs().shiftLeft(1);
  }

  /** The widest radius at which it can tell a rational part from any other. */
  int radius() {
    return -commonDenominator.bitLength() - MARGIN;
  }

  /**
   * The value in each ball, unless that is too wide to tell. Every root or its conjugate must be in
   * some ball, and none may be wider than {@link #radius}.
   *
   * @param real for each ball, whether its value is known to be real
   */
  List<Optional<Coordinate>> read(List<Ball> balls, List<Boolean> real, int digits) {
    List<Optional<Coordinate>> values = new ArrayList<>();
    boolean exact = false;
    for (int i = 0; i < balls.size(); i++) {
      Limits.checkpoint();
      Dyadic centre = balls.get(i).centre().inUnits(balls.get(i).radius() - 1);
      Optional<Part> im = real.get(i) ? Optional.of(ZERO) : part(centre, /* real= */ false, digits);
      Optional<Part> re =
          im.equals(Optional.of(ZERO))
              ? onAxis(centre, digits)
              : part(centre, /* real= */ true, digits);
      exact |=
          re.filter(Part::exact).isPresent()
              || (im.filter(Part::exact).isPresent() && !real.get(i));
      values.add(re.flatMap(x -> im.map(y -> new Coordinate(x, y))));
    }
    return !exact || isolate(balls) ? values : Collections.nCopies(balls.size(), Optional.empty());
  }

  /** Whether each square holds a single root: it meets just one of a full set of disjoint ones. */
  private boolean isolate(List<Ball> balls) {
    List<Ball> squares = new ArrayList<>();
    balls.forEach(ball -> squares.addAll(List.of(ball.widened(1), ball.conjugate().widened(1))));
    List<List<Integer>> neighbours = Ball.neighbours(squares);
    boolean[] chosen = new boolean[squares.size()];
    int count = 0;
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = neighbours.get(i).stream().noneMatch(j -> chosen[j]);
      count += chosen[i] ? 1 : 0;
    }
    return count == equation.degree()
        && neighbours.stream().allMatch(near -> near.stream().filter(j -> chosen[j]).count() <= 1);
  }

  private Optional<Part> onAxis(Dyadic centre, int digits) {
    return part(centre.re(), centre.exponent(), digits, this::isRoot);
  }

  private Optional<Part> part(Dyadic centre, boolean real, int digits) {
    return part(
        real ? centre.re() : centre.im(),
        centre.exponent(),
        digits,
        q -> crosses(new AxisParallel(/* vertical= */ real, q), centre));
  }

  /**
   * The number within {@link #SIDE} units of the centre, given a test of the one likely fraction.
   */
  private Optional<Part> part(BigInteger centre, int unit, int digits, Predicate<Rational> isIt) {
    BigInteger high = centre.add(SIDE);
    BigInteger scaled = high.multiply(commonDenominator);
    BigInteger candidate = scaled.shiftLeft(unit);
    BigInteger gap = scaled.subtract(candidate.shiftRight(unit));
    if (gap.compareTo(commonDenominator.multiply(SIDE).shiftLeft(1)) > 0) {
      Part cut = cut(centre.subtract(SIDE), unit, digits);
      return Optional.of(cut).filter(cut(high, unit, digits)::equals);
    }
    return Optional.of(Rational.of(candidate, commonDenominator))
        .filter(isIt)
        .map(q -> new Part(q, /* exact= */ true, 0));
  }

  private boolean isRoot(Rational q) {
    // If bt − a is a factor, the quotient has integer coefficients.
    BigInteger carry = BigInteger.ZERO;
    for (int k = equation.degree(); k > 0; k--) {
      BigInteger[] next =
          equation.coefficients().get(k).add(carry).divideAndRemainder(q.denominator());
      if (next[1].signum() != 0) {
        return false;
      }
      carry = next[0].multiply(q.numerator());
    }
    return equation.coefficients().get(0).add(carry).signum() == 0;
  }

  /** Whether a change of sign shows a root on the line, between the sides of the square. */
  private boolean crosses(AxisParallel line, Dyadic square) {
    Evaluation roots =
        rootsOnLine.computeIfAbsent(line, key -> new Evaluation(key.rootsOf(equation)));
    BigInteger centre = line.vertical() ? square.im() : square.re();
    int product = 1;
    for (BigInteger end : List.of(centre.subtract(SIDE), centre.add(SIDE))) {
      Dyadic point =
          Dyadic.of(end.multiply(line.position().denominator())).scaled(square.exponent());
      product *= roots.accuratelyAt(point, 1).centre().re().signum();
    }
    return product < 0;
  }

  /**
   * A number that is not zero, cut after so many significant digits, or after one decimal place if
   * that is later.
   */
  private static Part cut(BigInteger units, int unit, int digits) {
    BigInteger size = units.abs();
    BigInteger least = BigInteger.TEN.pow(digits - 1);
    int places = Math.max(1, digits - (int) Math.ceil((size.bitLength() + unit) * Math.log10(2)));
    BigInteger scale = BigInteger.TEN.pow(places);
    BigInteger whole = size.multiply(scale).shiftLeft(unit);
    while (whole.compareTo(least) < 0) {
      places++;
      scale = scale.multiply(BigInteger.TEN);
      whole = size.multiply(scale).shiftLeft(unit);
    }
    return new Part(
        Rational.of(units.signum() < 0 ? whole.negate() : whole, scale),
        /* exact= */ false,
        places);
  }
}
