package eliminant.algebra.internal.factors;

import eliminant.algebra.Factorization.Factor;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Sorts the roots of a non-zero polynomial in t by their multiplicities. */
public final class SquareFree {
  private SquareFree() {}

  /** The primitive polynomial that has the same roots, each once. */
  public static Polynomial part(Polynomial f, Symbol t) {
    return exactly(f, f.gcd(f.derivative(t))).primitivePart();
  }

  /**
   * For each multiplicity that occurs, ascending, the primitive polynomial of those roots. This is
   * Yun's method, whose later gcds are of polynomials no larger than the square-free part.
   */
  public static List<Factor> factors(Polynomial f, Symbol t) {
    Polynomial derivative = f.derivative(t);
    Polynomial repeated = f.gcd(derivative);
    Polynomial atLeast = exactly(f, repeated);
    if (repeated.degree(t) == 0 && atLeast.degree(t) > 0) {
      return List.of(new Factor(atLeast.primitivePart(), 1));
    }
    // Over atLeast, this is the sum of m/(t − root), with m counted from the current multiplicity.
    Polynomial weighted = exactly(derivative, repeated);
    List<Factor> parts = new ArrayList<>();
    for (int m = 1; atLeast.degree(t) > 0; m++) {
      weighted = weighted.minus(atLeast.derivative(t));
      Polynomial part = atLeast.gcd(weighted);
      if (!part.isConstant()) {
        parts.add(new Factor(part, m));
      }
      atLeast = exactly(atLeast, part);
      weighted = exactly(weighted, part);
    }
    return parts;
  }

  private static Polynomial exactly(Polynomial f, Polynomial divisor) {
    return f.dividedBy(divisor).orElseThrow();
  }
}
