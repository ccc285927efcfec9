package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.factors.SquareFree;
import eliminant.internal.engine.roots.Tabulation;
import eliminant.internal.engine.systems.LinearForms;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.engine.systems.QuotientRing;
import eliminant.internal.engine.systems.QuotientRing.WeightedSums;
import eliminant.internal.engine.systems.Residues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Solves a system: Liouville's method with a number for α, extended to the case that he sets aside.
 *
 * <p>The form is t = x + αy + α²z + …, for the first α of 0, 1, −1, 2, −2, … that gives distinct
 * solutions distinct values. There is one, since two solutions agree for only finitely many α.
 */
public final class Solver {
  /** Above this degree a polynomial in t has far longer coefficients than Liouville's quotient. */
  private static final int POLYNOMIALS_UP_TO = 8;

  /** The same where the coefficients have letters. */
  private static final int LITERAL_POLYNOMIALS_UP_TO = 2;

  private final PolynomialSystem system;
  private final QuotientRing ring;
  private final Symbol t;

  private Solver(PolynomialSystem system) {
    this.system = system;
    ring = QuotientRing.of(system);
    List<Symbol> taken = new ArrayList<>(system.unknowns());
    taken.addAll(system.parameters());
    t = taken.contains(Symbol.of("t")) ? Symbol.fresh(taken) : Symbol.of("t");
  }

  /**
   * All the complex solutions, with their multiplicities. Letters that are not unknowns are taken
   * as general.
   *
   * @throws AlgebraException if the solutions are infinitely many
   */
  public static Solutions solve(List<Quotient> equations, List<Symbol> unknowns) {
    Solutions exact = withoutTable(equations, unknowns);
    List<Polynomial> all = new ArrayList<>();
    for (Family family : exact.families()) {
      all.addAll(List.of(family.equation(), family.denominator()));
      all.addAll(family.numerators());
    }
    if (!Polynomial.symbolsOf(all).equals(List.of(exact.parameter()))) {
      return exact;
    }
    return new Solutions(
        unknowns,
        exact.form(),
        exact.parameter(),
        exact.families(),
        Tabulation.of(exact.families()));
  }

  /** The form and the families alone. */
  static Solutions withoutTable(List<Quotient> equations, List<Symbol> unknowns) {
    Solver solver = new Solver(PolynomialSystem.of(equations, unknowns));
    WeightedSums sums = solver.ring.separated(solver.t);
    return new Solutions(unknowns, sums.form(), solver.t, solver.families(sums), List.of());
  }

  /** The solutions in terms of a form that separates them. */
  private List<Family> families(WeightedSums sums) {
    Polynomial linear = LinearForms.of(sums.form(), system.unknowns());
    List<Polynomial> equations = SquareFree.byMultiplicity(sums.psi().numerator(), t);
    List<Family> families = new ArrayList<>();
    for (int m = 1; m <= equations.size(); m++) {
      Polynomial equation = equations.get(m - 1);
      if (equation.degree(t) > 0) {
        // In partial fractions, a sum over ψ has the term m·numerator/equation for this family.
        Quotient repeated = Quotient.of(equation.pow(m - 1));
        Quotient rest = sums.psi().dividedBy(repeated.times(Quotient.of(equation)));
        List<Quotient> above = sums.sums().stream().map(sum -> sum.dividedBy(repeated)).toList();
        families.add(
            family(
                equation,
                m,
                linear,
                divided(above, rest.times(Quotient.of(m)), equation),
                equations.size() == 1));
      }
    }
    return families;
  }

  /**
   * The family whose unknowns are the numerators over the equation's derivative, written short.
   *
   * @param alone whether all the solutions are simple, so that there is no other family
   */
  private Family family(
      Polynomial equation,
      int multiplicity,
      Polynomial linear,
      List<Quotient> numerators,
      boolean alone) {
    Quotient derivative = Quotient.of(equation.derivative(t));
    Family quotients = written(equation, multiplicity, linear, numerators, derivative);
    int degree = equation.degree(t);
    if (degree > (system.parameters().isEmpty() ? POLYNOMIALS_UP_TO : LITERAL_POLYNOMIALS_UP_TO)) {
      return quotients;
    }
    Optional<List<Quotient>> known = alone ? ring.unknownsIn(linear, t) : Optional.empty();
    List<Quotient> inT = known.orElseGet(() -> divided(numerators, derivative, equation));
    Family polynomials = written(equation, multiplicity, linear, inT, Quotient.ONE);
    return length(polynomials) <= length(quotients) ? polynomials : quotients;
  }

  private Family written(
      Polynomial equation,
      int multiplicity,
      Polynomial linear,
      List<Quotient> numerators,
      Quotient denominator) {
    List<Quotient> coordinates = new ArrayList<>();
    for (int v = 0; v < numerators.size(); v++) {
      boolean isForm = equation.degree(t) > 1 && linear.equals(Polynomial.of(unknown(v)));
      coordinates.add(isForm ? Quotient.of(t) : numerators.get(v).dividedBy(denominator));
    }
    Polynomial common = Quotient.commonDenominator(coordinates);
    return new Family(
        equation,
        multiplicity,
        coordinates.stream().map(x -> x.times(Quotient.of(common)).numerator()).toList(),
        common);
  }

  private Symbol unknown(int position) {
    return system.unknowns().get(position);
  }

  private List<Quotient> divided(List<Quotient> dividends, Quotient divisor, Polynomial equation) {
    Residues modulo = new Residues(Quotient.of(equation), t);
    return modulo.quotients(dividends, divisor).orElseThrow();
  }

  private static int length(Family family) {
    return family.coordinates().toString().length();
  }
}
