package eliminant.internal.compute.model;

import eliminant.algebra.Factorization;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import java.util.List;
import java.util.Map;

/** What an expression comes to. */
public sealed interface Value {
  /** A number, a polynomial or a quotient of polynomials. */
  record Scalar(Quotient value) implements Value {}

  /** A scalar that is shown factored. */
  record Factored(Factorization factors) implements Value {}

  /** Two scalars that are set equal. It states a condition, and claims nothing. */
  record Equation(Quotient left, Quotient right) implements Value {}

  /** A list; a matrix is a list of rows. */
  record Sequence(List<Value> items) implements Value {}

  /** Named parts, in the order in which they are shown. */
  record Fields(Map<String, Value> parts) implements Value {}

  /** The solutions of a system. */
  record Solved(Solutions solutions) implements Value {}

  /** Real curves in the plane of x and y, and the solutions that they have in common. */
  record Plot(List<Quotient> curves, Symbol x, Symbol y, Solutions intersections)
      implements Value {}

  /** Plain text in a table. */
  record Text(String text) implements Value {}
}
