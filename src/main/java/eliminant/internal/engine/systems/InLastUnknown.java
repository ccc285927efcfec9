package eliminant.internal.engine.systems;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.List;

/** The final equation in the last unknown y, and each unknown before y as a polynomial in y. */
public record InLastUnknown(Residues modulo, List<Quotient> others) {
  static AlgebraException notPolynomial(Symbol x, Symbol y) {
    return new AlgebraException(
        ("%s is not a polynomial in %s: the final equation has a multiple root, at which %s does"
                + " not determine %s")
            .formatted(x, y, y, x),
        "norm(h, eqs, vars) gives the resultant without this matrix");
  }

  /** A polynomial in the unknowns, written in y alone. */
  public Quotient substituted(Quotient f, List<Symbol> unknowns) {
    return substituted(f, unknowns, 0);
  }

  /** By Horner's rule in each unknown from the given one on. */
  private Quotient substituted(Quotient f, List<Symbol> unknowns, int from) {
    if (from == others.size()) {
      return modulo.reduce(f);
    }
    List<Quotient> parts = f.coefficients(unknowns.get(from));
    Quotient value = Quotient.ZERO;
    for (int k = parts.size() - 1; k >= 0; k--) {
      Quotient product = modulo.reduce(value.times(others.get(from)));
      value = product.plus(substituted(parts.get(k), unknowns, from + 1));
    }
    return value;
  }
}
