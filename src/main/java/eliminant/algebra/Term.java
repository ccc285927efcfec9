package eliminant.algebra;

import java.util.List;

/** One term of a polynomial: a coefficient times powers, in the order in which they are written. */
public record Term(Rational coefficient, List<Power> powers) {
  /** A symbol to a positive exponent. */
  public record Power(Symbol symbol, int exponent) {}

  public Term {
    powers = List.copyOf(powers);
  }
}
