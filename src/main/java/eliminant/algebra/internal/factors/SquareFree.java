package eliminant.algebra.internal.factors;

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
   * At position m − 1, the primitive polynomial of the roots of multiplicity m, each once. This is
   * Yun's method, whose later gcds are of polynomials no larger than the square-free part.
   */
  public static List<Polynomial> byMultiplicity(Polynomial f, Symbol t) {
    Polynomial derivative = f.derivative(t);
    Polynomial repeated = f.gcd(derivative);
    Polynomial atLeast = exactly(f, repeated);
    if (repeated.degree(t) == 0 && atLeast.degree(t) > 0) {
      return List.of(atLeast.primitivePart());
    }
    // Over atLeast, this is the sum of m/(t − root), with m counted from the current multiplicity.
    Polynomial weighted = exactly(derivative, repeated);
    List<Polynomial> parts = new ArrayList<>();
    while (atLeast.degree(t) > 0) {
      weighted = weighted.minus(atLeast.derivative(t));
      Polynomial part = atLeast.gcd(weighted);
      parts.add(part);
      atLeast = exactly(atLeast, part);
      weighted = exactly(weighted, part);
    }
    return parts;
  }

  private static Polynomial exactly(Polynomial f, Polynomial divisor) {
    return f.dividedBy(divisor).orElseThrow();
  }
}
