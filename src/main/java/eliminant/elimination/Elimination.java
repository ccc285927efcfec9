package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.EliminationIdeal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** The general problem: removing any unknowns from any equations. */
public final class Elimination {
  /** A resultant takes its polynomials as dense; above this degree they are more likely sparse. */
  private static final int HIGHEST_DEGREE_BY_RESULTANT = 32;

  private Elimination() {}

  /**
   * The equations that the other letters must satisfy: the reduced Gröbner basis of the elimination
   * ideal. It is empty if there is no condition, and just 1 if there is no solution.
   *
   * <p>The order is the graded reverse lexicographic one, with the first letter in the order of
   * {@link Symbol} as the highest. The polynomials are primitive parts, and their leading monomials
   * ascend. Points where a denominator vanishes are not solutions.
   *
   * <p>The basis is found modulo primes, until a further prime confirms each coefficient. An error
   * is therefore possible, though very unlikely.
   *
   * @param equations each is set to zero
   * @throws AlgebraException if an unknown is repeated
   */
  public static List<Polynomial> of(List<Quotient> equations, List<Symbol> unknowns) {
    if (Set.copyOf(unknowns).size() < unknowns.size()) {
      throw new AlgebraException("an unknown is repeated in " + unknowns);
    }
    Optional<Polynomial> resultant =
        unknowns.size() == 1
                && equations.size() == 2
                && equations.stream().allMatch(Quotient::isPolynomial)
            ? byResultant(
                equations.get(0).numerator(), equations.get(1).numerator(), unknowns.get(0))
            : Optional.empty();
    return resultant.map(List::of).orElseGet(() -> EliminationIdeal.of(equations, unknowns));
  }

  /**
   * The resultant, where it has no extraneous factor: it is square-free, and the leading
   * coefficients share none. It is far quicker to find than a basis.
   */
  private static Optional<Polynomial> byResultant(Polynomial f, Polynomial g, Symbol x) {
    int m = f.degree(x);
    int n = g.degree(x);
    if (m < n) {
      return byResultant(g, f, x);
    }
    if (n < 1 || m > HIGHEST_DEGREE_BY_RESULTANT) {
      return Optional.empty();
    }
    Polynomial lead = g.coefficient(x, n);
    if (!lead.gcd(f.coefficient(x, m)).isConstant()) {
      // A step of division keeps the ideal, and may part them, as it does for f and its derivative.
      Polynomial multiple = g.times(Polynomial.monomial(x, m - n));
      return f.coefficient(x, m)
          .dividedBy(lead)
          .flatMap(ratio -> byResultant(f.minus(multiple.times(ratio)), g, x));
    }
    return Optional.of(Resultant.of(Quotient.of(f), Quotient.of(g), x).numerator().primitivePart())
        .filter(r -> !r.isZero() && isSquareFree(r));
  }

  /**
   * Whether r is seen to be square-free on a line where it keeps its degree. A repeated factor
   * would show there, and one letter makes for a far quicker gcd.
   */
  private static boolean isSquareFree(Polynomial r) {
    if (r.isConstant()) {
      return true;
    }
    Symbol t = r.symbols().get(0);
    Map<Symbol, Polynomial> line = new HashMap<>();
    Random random = new Random(0);
    for (Symbol letter : r.symbols().subList(1, r.symbols().size())) {
      Polynomial slope = Polynomial.of(t).times(Polynomial.of(1 + random.nextInt(99)));
      line.put(letter, slope.plus(Polynomial.of(1 + random.nextInt(99))));
    }
    Polynomial image = r.substitute(line);
    return image.degree(t) == r.degree(r.symbols()) && image.gcd(image.derivative(t)).isConstant();
  }
}
