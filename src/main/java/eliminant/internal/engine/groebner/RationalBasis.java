package eliminant.internal.engine.groebner;

import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.Lifting;
import eliminant.algebra.internal.Lifting.Fractions;
import eliminant.internal.engine.modular.Field;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Chosen members of a reduced Gröbner basis over the rationals, lifted from their images. */
public final class RationalBasis {
  private record Members(List<Monomial> leads, Trace trace) implements Lifting.Plan {

    @Override
    public List<long[]> image(Field field) {
      return trace.replay(field);
    }
  }

  private RationalBasis() {}

  /**
   * The members whose leading monomials are wanted, ascending, each monic.
   *
   * @param letters all the letters of the polynomials, in the order that monomials have them
   * @param wanted tells, of one leading monomial and all of them, whether its member is wanted
   */
  public static List<Polynomial> of(
      List<Polynomial> polynomials,
      List<Symbol> letters,
      MonomialOrder order,
      BiPredicate<Monomial, List<Monomial>> wanted) {
    List<Generator> generators =
        polynomials.stream()
            .filter(f -> !f.isZero())
            .map(f -> new Generator(f, letters, order))
            .toList();
    Lifting.Result<Members> lifted =
        Lifting.plannedOnce(
            polynomials,
            Double.POSITIVE_INFINITY,
            field -> {
              F4 basis = new F4(field, generators, order);
              List<Monomial> all = basis.leads();
              List<Monomial> leads = all.stream().filter(lead -> wanted.test(lead, all)).toList();
              return new Members(leads, basis.trace(leads));
            });
    Members members = lifted.plan();
    return IntStream.range(0, lifted.rows().size())
        .mapToObj(
            k ->
                member(
                    members.leads().get(k),
                    members.trace().monomials().get(k),
                    lifted.rows().get(k),
                    letters))
        .toList();
  }

  /** A leading monomial less its remainder, which has these monomials and coefficients. */
  public static Polynomial member(
      Monomial lead, List<Monomial> monomials, Fractions rest, List<Symbol> letters) {
    PolynomialBuilder member = new PolynomialBuilder(letters);
    member.add(rest.denominator(), lead.exponents());
    for (int i = 0; i < rest.numerators().size(); i++) {
      member.add(rest.numerators().get(i).negate(), monomials.get(i).exponents());
    }
    return member.over(rest.denominator());
  }
}
