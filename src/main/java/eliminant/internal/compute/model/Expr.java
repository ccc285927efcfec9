package eliminant.internal.compute.model;

import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.util.List;
import java.util.Map;

/**
 * An expression as a transcript keeps it: arithmetic on constants and on earlier entries.
 *
 * <p>It holds no call. Each call is a step of its own, which the expression refers to.
 */
public sealed interface Expr {
  /** Has a method for each kind, so that the compiler reports one that is left out. */
  interface Visitor<R> {
    R visit(Constant expr);

    R visit(Indeterminate expr);

    R visit(Ref expr);

    R visit(Negation expr);

    R visit(Sum expr);

    R visit(Product expr);

    R visit(Division expr);

    R visit(Power expr);

    R visit(Equation expr);

    R visit(Sequence expr);

    R visit(Fields expr);

    R visit(Index expr);

    R visit(Field expr);

    R visit(Text expr);
  }

  <R> R accept(Visitor<R> visitor);

  record Constant(Rational value) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Indeterminate(Symbol symbol) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The value of the earlier definition or step at this position of the transcript. */
  record Ref(int entry) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Negation(Expr operand) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Two or more terms; a term that is subtracted is a {@link Negation}. */
  record Sum(List<Expr> terms) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Two or more factors. */
  record Product(List<Expr> factors) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Division(Expr dividend, Expr divisor) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Power(Expr base, Expr exponent) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code left = right}, however the sign was typed. */
  record Equation(Expr left, Expr right) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Sequence(List<Expr> items) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code {R: 1, V: x}}, in the order written. */
  record Fields(Map<String, Expr> parts) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code C[k, i]}, counted from 0. */
  record Index(Expr target, List<Expr> indices) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code H.V}. */
  record Field(Expr target, String name) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Plain text in a table. */
  record Text(String text) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
