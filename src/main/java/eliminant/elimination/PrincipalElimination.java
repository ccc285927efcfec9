package eliminant.elimination;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Elimination of n unknowns from n + 1 polynomials by their resultant, where that has no extraneous
 * factor. It is far quicker to find than a Gröbner basis.
 *
 * <p>The resultant follows from the equations. Where it vanishes they have a common zero, which is
 * finite unless the resultants of their highest terms all vanish too. So if it is square-free and
 * shares no factor with all of those, it divides whatever follows from the equations.
 */
final class PrincipalElimination {
  /** A resultant takes two polynomials as dense; above this degree they are more likely sparse. */
  private static final int HIGHEST_DEGREE = 32;

  private PrincipalElimination() {}

  /** The one equation that remains, if this method applies. */
  static Optional<Polynomial> of(List<Polynomial> equations, List<Symbol> unknowns) {
    if (equations.stream().anyMatch(f -> f.degree(unknowns) < 1)) {
      return Optional.empty();
    }
    if (unknowns.size() > 1) {
      return HomogeneousSystem.of(equations, unknowns).isCheap()
          ? tested(equations, unknowns)
          : Optional.empty();
    }
    Symbol x = unknowns.get(0);
    List<Polynomial> pair =
        equations.stream().sorted(Comparator.comparingInt(f -> -f.degree(x))).toList();
    Polynomial f = pair.get(0);
    Polynomial g = pair.get(1);
    if (f.degree(x) > HIGHEST_DEGREE) {
      return Optional.empty();
    }
    // A step of division keeps the ideal. It parts the leading coefficients of f and its
    // derivative.
    Polynomial lead = g.coefficient(x, g.degree(x));
    Polynomial multiple = g.times(Polynomial.monomial(x, f.degree(x) - g.degree(x)));
    Optional<Polynomial> ratio =
        lead.isConstant() ? Optional.empty() : f.coefficient(x, f.degree(x)).dividedBy(lead);
    return ratio.isPresent()
        ? of(List.of(f.minus(multiple.times(ratio.get())), g), unknowns)
        : tested(pair, unknowns);
  }

  /**
   * The tests are made first, with the other letters on a line, where they cost little. If the
   * resultant keeps its degree there, so does each factor, and one that fails would have shown.
   */
  private static Optional<Polynomial> tested(List<Polynomial> equations, List<Symbol> unknowns) {
    Symbol t = HomogeneousSystem.fresh(equations, unknowns, 1).get(0);
    Map<Symbol, Polynomial> line = new HashMap<>();
    Random random = new Random(0);
    for (Symbol letter : Polynomial.symbolsOf(equations)) {
      Polynomial slope = Polynomial.of(t).times(Polynomial.of(1 + random.nextInt(999)));
      line.put(letter, slope.plus(Polynomial.of(1 + random.nextInt(999))));
    }
    unknowns.forEach(line::remove);
    List<Polynomial> images = equations.stream().map(f -> f.substitute(line)).toList();
    if (!degrees(images, unknowns).equals(degrees(equations, unknowns))) {
      return Optional.empty();
    }
    HomogeneousSystem forms = HomogeneousSystem.of(images, unknowns);
    Polynomial atInfinity = Polynomial.ZERO;
    for (int i = 0; i < forms.size() && !atInfinity.equals(Polynomial.ONE); i++) {
      atInfinity = atInfinity.gcd(forms.atInfinity(i).resultant());
    }
    Polynomial image = atInfinity.isZero() ? Polynomial.ZERO : resultant(images, unknowns);
    if (image.isZero() || !image.gcd(image.derivative(t).times(atInfinity)).isConstant()) {
      return Optional.empty();
    }
    return Optional.of(resultant(equations, unknowns))
        .filter(r -> r.degree(r.symbols()) == image.degree(t));
  }

  private static List<Integer> degrees(List<Polynomial> equations, List<Symbol> unknowns) {
    return equations.stream().map(f -> f.degree(unknowns)).toList();
  }

  private static Polynomial resultant(List<Polynomial> equations, List<Symbol> unknowns) {
    return Resultant.of(equations.stream().map(Quotient::of).toList(), unknowns)
        .numerator()
        .primitivePart();
  }
}
