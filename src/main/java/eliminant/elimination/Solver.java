package eliminant.elimination;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.roots.Tabulation;
import eliminant.internal.engine.systems.LinearForms;
import eliminant.internal.engine.systems.Parametrisation;
import eliminant.internal.engine.systems.Part;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.engine.systems.Residues;
import java.util.ArrayList;
import java.util.List;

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
  private final Symbol t;

  private Solver(PolynomialSystem system) {
    this.system = system;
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
    Parametrisation found = Parametrisation.of(solver.system, solver.t);
    Polynomial linear = LinearForms.of(found.form(), unknowns);
    List<Family> families =
        found.parts().stream().map(part -> solver.family(part, linear)).toList();
    return new Solutions(unknowns, found.form(), solver.t, families, List.of());
  }

  /**
   * The family of a part, with its unknowns as quotients or as polynomials, whichever is shorter.
   */
  private Family family(Part part, Polynomial linear) {
    Quotient derivative = Quotient.of(part.equation().derivative(t));
    Family quotients = written(part, linear, part.numerators(), derivative);
    int degree = part.equation().degree(t);
    if (degree > (system.parameters().isEmpty() ? POLYNOMIALS_UP_TO : LITERAL_POLYNOMIALS_UP_TO)) {
      return quotients;
    }
    Residues modulo = new Residues(Quotient.of(part.equation()), t);
    List<Quotient> inT = modulo.quotients(part.numerators(), derivative).orElseThrow();
    Family polynomials = written(part, linear, inT, Quotient.ONE);
    return length(polynomials) <= length(quotients) ? polynomials : quotients;
  }

  private Family written(
      Part part, Polynomial linear, List<Quotient> numerators, Quotient denominator) {
    List<Quotient> coordinates = new ArrayList<>();
    for (int v = 0; v < numerators.size(); v++) {
      boolean isForm = part.equation().degree(t) > 1 && linear.equals(Polynomial.of(unknown(v)));
      coordinates.add(isForm ? Quotient.of(t) : numerators.get(v).dividedBy(denominator));
    }
    Polynomial common = Quotient.commonDenominator(coordinates);
    return new Family(
        part.equation(),
        part.multiplicity(),
        coordinates.stream()
            .map(
                x ->
                    x.denominator().equals(common)
                        ? x.numerator()
                        : x.times(Quotient.of(common)).numerator())
            .toList(),
        common);
  }

  private Symbol unknown(int position) {
    return system.unknowns().get(position);
  }

  private static int length(Family family) {
    return family.coordinates().toString().length();
  }
}
