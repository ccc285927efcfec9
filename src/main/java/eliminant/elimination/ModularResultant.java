package eliminant.elimination;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.Interpolation;
import eliminant.internal.engine.modular.EuclidResultant;
import eliminant.internal.engine.modular.FloatingResultant;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A resultant from its values modulo primes, for integer polynomials in few other symbols. */
final class ModularResultant {
  private final List<Polynomial> a;
  private final List<Polynomial> b;
  private final int m;
  private final int n;
  private final Interpolation grid;

  ModularResultant(Polynomial f, Polynomial g, Symbol x) {
    a = f.coefficients(x);
    b = g.coefficients(x);
    m = a.size() - 1;
    n = b.size() - 1;
    grid =
        new Interpolation(
            Stream.concat(a.stream(), b.stream()).toList(), y -> degreeBound(f, g, x, y));
  }

  boolean isPreferable() {
    return grid.isPreferable(1);
  }

  Polynomial value() {
    // Sylvester's matrix has n rows of the a's and m rows of the b's.
    double bits = n * Interpolation.lengthInBits(a) + m * Interpolation.lengthInBits(b);
    if (FloatingResultant.suits(m, n)
        && Stream.concat(a.stream(), b.stream()).allMatch(Polynomial::isConstant)) {
      Limits.checkBits((long) bits);
      return Polynomial.of(FloatingResultant.of(integers(a), integers(b), (long) Math.ceil(bits)));
    }
    return grid.solve(
            bits,
            2.0 * m * n,
            (field, values) ->
                new long[] {
                  EuclidResultant.of(
                      field,
                      Arrays.copyOfRange(values, 0, m + 1),
                      Arrays.copyOfRange(values, m + 1, values.length))
                })
        .get(0);
  }

  private static List<BigInteger> integers(List<Polynomial> constants) {
    return constants.stream().map(c -> c.leadingNumber().numerator()).toList();
  }

  /**
   * Each term of the resultant has n of the a's and m of the b's, whose indices sum to mn. The
   * first fact gives one bound on the degree in some letters y; the second gives Bézout's.
   */
  private long degreeBound(Polynomial f, Polynomial g, Symbol x, List<Symbol> y) {
    List<Symbol> both = HomogeneousSystem.joined(List.of(x), y);
    return Math.min(
        (long) n * f.degree(y) + (long) m * g.degree(y),
        (long) n * f.degree(both) + (long) m * g.degree(both) - (long) m * n);
  }
}
