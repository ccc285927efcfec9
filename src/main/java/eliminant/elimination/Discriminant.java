package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;

/** The discriminant of a polynomial. */
public final class Discriminant {
  private Discriminant() {}

  /** (−1)^(m(m−1)/2) Res(f, f′) / lc(f), for f of degree m ≥ 1 in x. */
  public static Quotient of(Quotient f, Symbol x) {
    int m = f.degree(x);
    if (m < 1) {
      throw new AlgebraException("the discriminant needs degree 1 or more in " + x);
    }
    Quotient value = Resultant.of(f, f.derivative(x), x).dividedBy(f.coefficient(x, m));
    return m % 4 < 2 ? value : value.negate();
  }
}
