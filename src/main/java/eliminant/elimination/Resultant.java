package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.util.List;
import java.util.Set;

/** The resultant of two polynomials in one unknown, or of n + 1 in n unknowns. */
public final class Resultant {
  private Resultant() {}

  /**
   * The resultant in x: lc(f)^n times the product of g over the roots of f, where n = deg g.
   *
   * <p>It is 0 if either polynomial is 0, and otherwise 1 if both are free of x.
   */
  public static Quotient of(Quotient f, Quotient g, Symbol x) {
    int m = f.degree(x);
    int n = g.degree(x);
    if (f.isZero() || g.isZero()) {
      return Quotient.ZERO;
    }
    if (m < n) {
      Quotient swapped = of(g, f, x);
      return m % 2 == 1 && n % 2 == 1 ? swapped.negate() : swapped;
    }
    if (n == 0) {
      return g.pow(m);
    }
    Polynomial integral =
        ofIntegers(f.numerator().primitivePart(), g.numerator().primitivePart(), x);
    return Quotient.of(integral).times(scale(f).pow(n).times(scale(g).pow(m)));
  }

  /**
   * Macaulay's resultant of n + 1 polynomials in n unknowns, for their total degrees in those.
   *
   * <p>It vanishes just when they have a common zero, which may be at infinity. For linear ones it
   * is the determinant of their coefficients, with the constant terms last. It is 0 if one of them
   * is 0, and otherwise 1 if two are free of the unknowns.
   *
   * @throws AlgebraException unless they are polynomials in distinct unknowns, and one more in
   *     number
   */
  public static Quotient of(List<Quotient> polynomials, List<Symbol> unknowns) {
    if (unknowns.isEmpty() || Set.copyOf(unknowns).size() < unknowns.size()) {
      throw new AlgebraException("a resultant needs one or more distinct unknowns");
    }
    if (polynomials.size() != unknowns.size() + 1) {
      throw new AlgebraException(
          "the resultant in "
              + unknowns
              + " needs "
              + (unknowns.size() + 1)
              + " polynomials, not "
              + polynomials.size(),
          "eliminate(eqs, vars) takes any number of equations");
    }
    polynomials.forEach(f -> unknowns.forEach(f::requirePolynomialIn));
    if (unknowns.size() == 1) {
      return of(polynomials.get(0), polynomials.get(1), unknowns.get(0));
    }
    if (polynomials.contains(Quotient.ZERO)) {
      return Quotient.ZERO;
    }
    HomogeneousSystem forms =
        HomogeneousSystem.of(
            polynomials.stream().map(f -> f.numerator().primitivePart()).toList(), unknowns);
    Quotient resultant = Quotient.of(forms.resultant());
    for (int i = 0; i < forms.size(); i++) {
      resultant = resultant.times(scale(polynomials.get(i)).pow(forms.degreeIn(i)));
    }
    return resultant;
  }

  /** What multiplies the primitive part of the numerator to give f. */
  private static Quotient scale(Quotient f) {
    Rational content = f.numerator().content();
    return Quotient.of(Polynomial.of(content), f.denominator());
  }

  /** For integer coefficients and degrees m ≥ n ≥ 1. */
  private static Polynomial ofIntegers(Polynomial f, Polynomial g, Symbol x) {
    ModularResultant modular = new ModularResultant(f, g, x);
    if (modular.isPreferable()) {
      return modular.value();
    }
    // R = (−a_m)^(m−n) Δ and R = (−1)^(m(m+1)/2) a_m^(m−n) Res: so Δ and Res differ only in sign.
    long m = f.degree(x);
    Polynomial delta =
        Hioux.of(Quotient.of(f), Quotient.of(g), x).reducedMatrix().determinant().numerator();
    return (m * (m + 1) / 2 + m - g.degree(x)) % 2 == 0 ? delta : delta.negate();
  }
}
