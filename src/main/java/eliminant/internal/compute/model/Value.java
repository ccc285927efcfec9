package eliminant.internal.compute.model;

import eliminant.algebra.Factorization;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** What an expression comes to. */
public sealed interface Value {
  /** Has a method for each kind, so that the compiler reports one that is left out. */
  interface Visitor<R> {
    R visit(Scalar value);

    R visit(Surd value);

    R visit(Factored value);

    R visit(Equation value);

    R visit(Sequence value);

    R visit(Fields value);

    R visit(Solved value);

    R visit(Plot value);

    R visit(Text value);
  }

  <R> R accept(Visitor<R> visitor);

  /** A number, a polynomial or a quotient of polynomials. */
  record Scalar(Quotient value) implements Value {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A sum of terms with different square roots, at least one of which has some; see {@link Roots}.
   */
  record Surd(List<Term> terms) implements Value {
    /**
     * A coefficient, times the principal root of a whole number, times the roots of expressions.
     *
     * @param number 1 where there is no such root
     */
    public record Term(Quotient coefficient, BigInteger number, List<Value> radicands) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A scalar that is shown factored. */
  record Factored(Factorization factors) implements Value {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Two scalars that are set equal. It states a condition, and claims nothing. */
  record Equation(Quotient left, Quotient right) implements Value {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A list; a matrix is a list of rows. */
  record Sequence(List<Value> items) implements Value {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Named parts, in the order in which they are shown. */
  record Fields(Map<String, Value> parts) implements Value {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The solutions of a system. */
  record Solved(Solutions solutions) implements Value {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Real curves in the plane of x and y, and the solutions that they have in common. */
  record Plot(List<Quotient> curves, Symbol x, Symbol y, Solutions intersections) implements Value {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Plain text in a table. */
  record Text(String text) implements Value {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
