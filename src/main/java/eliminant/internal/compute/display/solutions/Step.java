package eliminant.internal.compute.display.solutions;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.List;

/** What gives one unknown of a solution, once the unknowns before it are known. */
public sealed interface Step {
  /** What a step is taken to lengthen by if it has a factor that must not vanish. */
  int CONDITION = 5;

  Symbol unknown();

  /** What vanishes just where the step holds. It is made of the parts that are shown. */
  Quotient equation();

  /** About how long it is in print. */
  int length();

  /** x = value. */
  record Given(Symbol unknown, Quotient value) implements Step {
    @Override
    public Quotient equation() {
      return Quotient.of(unknown).minus(value);
    }

    @Override
    public int length() {
      return value.toString().length() + (value.isPolynomial() ? 0 : CONDITION);
    }
  }

  /** x is any root of a polynomial. */
  record Root(Symbol unknown, Polynomial polynomial) implements Step {
    @Override
    public Quotient equation() {
      return Quotient.of(polynomial);
    }

    @Override
    public int length() {
      return polynomial.toString().length();
    }
  }

  /** x = base ± scale · √radicand, with either sign. */
  record Radical(Symbol unknown, Quotient base, Quotient scale, Polynomial radicand)
      implements Step {
    @Override
    public Quotient equation() {
      return Quotient.of(unknown)
          .minus(base)
          .pow(2)
          .minus(scale.pow(2).times(Quotient.of(radicand)));
    }

    /** The square root, with its sign, in terms of the unknown. */
    Quotient root() {
      return Quotient.of(unknown).minus(base).dividedBy(scale);
    }

    @Override
    public int length() {
      return (base + "" + scale + radicand).length()
          + (scale.numerator().isConstant() ? 0 : CONDITION);
    }
  }

  /** y = base ± scale · √radicand, with the radicand and the sign of an earlier step. */
  record Linked(Symbol unknown, Quotient base, Quotient scale, Radical to) implements Step {
    @Override
    public Quotient equation() {
      return Quotient.of(unknown).minus(base).minus(scale.times(to.root()));
    }

    @Override
    public int length() {
      return (base + "" + scale + to.radicand()).length();
    }
  }

  /** The plainest step for a polynomial that is irreducible in the unknown. */
  static Step solving(Polynomial f, Symbol unknown) {
    List<Quotient> c = Quotient.of(f).coefficients(unknown);
    if (c.size() == 2) {
      return new Given(unknown, c.get(0).dividedBy(c.get(1)).negate());
    }
    if (c.size() > 3) {
      Polynomial primitive = f.primitivePart();
      boolean negative = primitive.coefficient(unknown, c.size() - 1).content().signum() < 0;
      return new Root(unknown, negative ? primitive.negate() : primitive);
    }
    Quotient base = c.get(1).dividedBy(c.get(2).times(Quotient.of(-2)));
    SquareRoot root = SquareRoot.of(base.pow(2).minus(c.get(0).dividedBy(c.get(2))));
    return new Radical(unknown, base, root.outside(), root.inside());
  }
}
