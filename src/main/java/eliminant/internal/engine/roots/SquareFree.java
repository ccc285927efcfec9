package eliminant.internal.engine.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Sorts the roots of a non-zero polynomial in t by their multiplicities. */
public final class SquareFree {
  private SquareFree() {}

  /** The primitive polynomial that has the same roots, each once. */
  public static Polynomial part(Polynomial f, Symbol t) {
    return exactly(f, f.gcd(f.derivative(t)));
  }

  /** At position m − 1, the primitive polynomial of the roots of multiplicity m, each once. */
  public static List<Polynomial> byMultiplicity(Polynomial f, Symbol t) {
    List<Polynomial> parts = new ArrayList<>();
    Polynomial atLeast = part(f, t);
    Polynomial rest = exactly(f, atLeast);
    while (atLeast.degree(t) > 0) {
      Limits.checkpoint();
      Polynomial more = atLeast.gcd(rest);
      parts.add(exactly(atLeast, more));
      rest = exactly(rest, more);
      atLeast = more;
    }
    return parts;
  }

  private static Polynomial exactly(Polynomial f, Polynomial divisor) {
    return f.dividedBy(divisor).orElseThrow().primitivePart();
  }
}
