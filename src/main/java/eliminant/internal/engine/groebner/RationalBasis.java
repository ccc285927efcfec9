package eliminant.internal.engine.groebner;

import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.Lifting;
import eliminant.algebra.internal.Lifting.Fractions;
import eliminant.internal.engine.modular.Field;
import java.util.List;
import java.util.function.Predicate;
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
   * The members whose leading monomials are wanted, ascending, each as a primitive part.
   *
   * @param letters all the letters of the polynomials, in the order that monomials have them
   */
  public static List<Polynomial> of(
      List<Polynomial> polynomials,
      List<Symbol> letters,
      MonomialOrder order,
      Predicate<Monomial> wanted) {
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
              List<Monomial> leads = basis.leads().stream().filter(wanted).toList();
              return new Members(leads, basis.trace(leads));
            });
    return IntStream.range(0, lifted.rows().size())
        .mapToObj(k -> member(lifted.plan(), k, lifted.rows().get(k), letters))
        .toList();
  }

  private static Polynomial member(Members members, int k, Fractions rest, List<Symbol> letters) {
    PolynomialBuilder member = new PolynomialBuilder(letters);
    member.add(rest.denominator().negate(), members.leads().get(k).exponents());
    List<Monomial> monomials = members.trace().monomials().get(k);
    for (int i = 0; i < monomials.size(); i++) {
      member.add(rest.numerators().get(i), monomials.get(i).exponents());
    }
    return member.build().primitivePart();
  }
}
