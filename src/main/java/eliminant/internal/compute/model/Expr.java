package eliminant.internal.compute.model;

import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An expression as a transcript keeps it: arithmetic on constants and on earlier entries.
 *
 * <p>A call that is made once is a step of its own, which the expression refers to. An expression
 * is <em>plain</em> if it has none of the kinds from {@link Local} on, which must be unrolled to be
 * computed.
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

    R visit(Local expr);

    R visit(Range expr);

    R visit(Comprehension expr);

    R visit(Call expr);

    R visit(Apply expr);

    R visit(Each expr);
  }

  /** A visitor of expressions that have been unrolled. */
  interface PlainVisitor<R> extends Visitor<R> {
    @Override
    default R visit(Local expr) {
      return notPlain(expr);
    }

    @Override
    default R visit(Range expr) {
      return notPlain(expr);
    }

    @Override
    default R visit(Comprehension expr) {
      return notPlain(expr);
    }

    @Override
    default R visit(Call expr) {
      return notPlain(expr);
    }

    @Override
    default R visit(Apply expr) {
      return notPlain(expr);
    }

    @Override
    default R visit(Each expr) {
      return notPlain(expr);
    }

    private R notPlain(Expr expr) {
      throw new IllegalArgumentException("not unrolled: " + expr);
    }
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

  /** Plain text in a table, or a word such as {@code lex} as an argument. */
  record Text(String text) implements Expr {
    /** The words that stand for themselves, unless a script defines them. */
    public static final Set<String> WORDS = Set.of("lex", "grlex", "grevlex");

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A counter, or a parameter of a function. The innermost one of this name is meant. */
  record Local(String name) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code a..b}. */
  record Range(Expr from, Expr to) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code k in L}. */
  record Counter(String name, Expr list) {}

  /** {@code [e for i in L, j in M]}. */
  record Comprehension(Expr item, List<Counter> counters) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call of a built-in function that is made again for each case, and so is no step. */
  record Call(String function, List<Expr> arguments) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A name with computed indices, with arguments, or with both: <code>a_{k+1}</code>, {@code T(n)}.
   *
   * @param meanings references to the definitions and functions that it may stand for
   */
  record Apply(String name, List<Expr> indices, List<Expr> arguments, List<Expr> meanings)
      implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Each item of a list in turn. It is the whole definition of a name over which a block ranges.
   */
  record Each(Expr list) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
