package eliminant.internal.engine.groebner;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Decides whether equations have a solution, by Hilbert's Nullstellensatz. */
public final class Consistency {
  private Consistency() {}

  /**
   * Whether some complex values of all the letters make the first polynomials zero, and none of the
   * second. So f vanishes at every such point if there is none with f among the second.
   *
   * <p>With u·h = 1 for each h of the second and a new letter u, there is no solution just if 1 is
   * in the ideal. That is decided modulo a prime, so an error is possible, though very unlikely.
   */
  public static boolean hasSolution(List<Polynomial> zero, List<Polynomial> nonZero) {
    List<Polynomial> equations = new ArrayList<>(zero);
    List<Symbol> letters =
        new ArrayList<>(
            Polynomial.symbolsOf(Stream.concat(zero.stream(), nonZero.stream()).toList()));
    for (Polynomial h : nonZero) {
      letters.add(0, Symbol.fresh(letters));
      equations.add(h.times(Polynomial.of(letters.get(0))).minus(Polynomial.ONE));
    }
    return RationalBasis.of(
            equations,
            letters,
            MonomialOrder.byDegree(letters.size()),
            (lead, all) -> lead.degree() == 0)
        .isEmpty();
  }
}
