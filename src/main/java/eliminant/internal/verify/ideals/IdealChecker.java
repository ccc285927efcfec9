package eliminant.internal.verify.ideals;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.TermOrder;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.scalars.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks results on the ideal of some equations, against a Gröbner basis of its own. Letters that
 * are not unknowns are parameters, and a point where a denominator vanishes is no solution.
 */
public final class IdealChecker {
  private static final String SECOND = "a second computation, by Buchberger's algorithm, ";

  private IdealChecker() {}

  /**
   * Checks whether some complex values of all the letters make the first polynomials zero, and none
   * of the second.
   */
  public static Evidence consistency(
      List<Polynomial> zero, List<Polynomial> nonZero, boolean claimed) {
    List<Symbol> letters =
        Polynomial.symbolsOf(Stream.concat(zero.stream(), nonZero.stream()).toList());
    ClearedSystem system = new ClearedSystem(zero, letters).without(nonZero, List.of());
    return IdealTrial.run(
        List.of(zero, nonZero, claimed),
        List.of(),
        SECOND + (claimed ? "finds that there is such a solution" : "finds no such solution"),
        field ->
            Rejection.unless(
                basis(field, system).holdsOne() != claimed,
                claimed ? "there is no such solution" : "there is such a solution"));
  }

  /** Checks the reduced basis: monic polynomials, by ascending leading monomial. */
  public static Evidence basis(
      List<Quotient> equations, List<Symbol> unknowns, TermOrder order, List<Quotient> result) {
    return saturation(equations, Polynomial.ONE, unknowns, order, result);
  }

  /** Checks the reduced basis of all that a power of h multiplies into the ideal. */
  public static Evidence saturation(
      List<Quotient> equations,
      Polynomial h,
      List<Symbol> unknowns,
      TermOrder order,
      List<Quotient> result) {
    List<Symbol> given = lettersOf(equations, Quotient.of(h));
    for (Quotient f : result) {
      requirePolynomial(f, unknowns, given);
      Rejection.unless(
          !f.isZero() && LeadingChecker.coefficient(f, unknowns, order).equals(Quotient.ONE),
          "a leading coefficient is not 1");
    }
    ClearedSystem system = ClearedSystem.of(equations, unknowns, given).without(List.of(h), given);
    List<Polynomial> claimed = result.stream().map(Quotient::numerator).toList();
    BasisClaim claim =
        new BasisClaim(system.equations(), system.besides(unknowns), unknowns, order, claimed);
    return IdealTrial.run(
        List.of(equations, h, unknowns, order, result), claimed, BasisClaim.METHOD, claim::test);
  }

  /**
   * Checks the normal form of e. It is the only polynomial that is congruent to e and has no term
   * that leads a polynomial of the ideal.
   */
  public static Evidence normalForms(
      List<Quotient> values,
      List<Quotient> equations,
      List<Symbol> unknowns,
      TermOrder order,
      List<Quotient> results) {
    List<Symbol> given = lettersOf(equations, values.toArray(Quotient[]::new));
    results.forEach(r -> requirePolynomial(r, unknowns, given));
    ClearedSystem system = ClearedSystem.of(equations, unknowns, given);
    return IdealTrial.run(
        List.of(values, equations, unknowns, order, results),
        results.stream().map(Quotient::numerator).toList(),
        SECOND + "finds that it differs from the input by a member of the ideal, and is reduced",
        field -> {
          OrderedRing ring = new OrderedRing(field, system.besides(unknowns), unknowns, order);
          Buchberger own = ring.basis(system.equations());
          for (Polynomial denominator : ClearedSystem.denominators(values, unknowns)) {
            requireInvertible(denominator, own, ring, unknowns);
          }
          for (int i = 0; i < values.size(); i++) {
            Quotient e = values.get(i);
            Quotient r = results.get(i);
            Rejection.unless(
                own.contains(
                    e.numerator()
                        .times(r.denominator())
                        .minus(r.numerator().times(e.denominator()))),
                "it does not differ from the input by a member of the ideal");
            Rejection.unless(
                Arrays.stream(ring.of(r.numerator()).monomials()).noneMatch(own::reaches),
                "it can be reduced further");
          }
        });
  }

  private static void requireInvertible(
      Polynomial denominator, Buchberger own, OrderedRing ring, List<Symbol> unknowns) {
    OrderedRing quickest = new OrderedRing(ring.field, unknowns);
    List<Sparse> generators = new ArrayList<>(own.membersIn(quickest));
    generators.add(quickest.of(denominator));
    Rejection.unless(
        new Buchberger(quickest, generators).holdsOne(), "a denominator has no inverse");
  }

  /** Checks the dimension of the solutions, which is −1 if there are none. */
  public static Evidence dimension(List<Quotient> equations, List<Symbol> unknowns, int claimed) {
    // Each new unknown is a function of the others, so it adds no dimension.
    ClearedSystem system = ClearedSystem.of(equations, unknowns, List.of());
    return IdealTrial.run(
        List.of(equations, unknowns, claimed),
        List.of(),
        SECOND + "finds that so many unknowns are independent, and no more",
        field -> {
          OrderedRing ring = new OrderedRing(field, system.unknowns());
          int count = system.unknowns().size();
          List<BitSet> leads = new ArrayList<>();
          for (int lead : ring.basis(system.equations()).leads()) {
            leads.add(new BitSet());
            IntStream.range(0, count)
                .filter(v -> ring.index.exponent(lead, v) > 0)
                .forEach(leads.get(leads.size() - 1)::set);
          }
          Rejection.unless(
              mostIndependent(leads, count, 0, -1) == claimed, "it is not the dimension");
        });
  }

  /**
   * The most unknowns that make up no leading monomial by themselves, if that beats the best so
   * far. Each unknown in turn is chosen, which strikes it from the monomials, or left out, which
   * settles those that have it.
   */
  private static int mostIndependent(List<BitSet> leads, int undecided, int chosen, int best) {
    Limits.checkpoint();
    if (chosen + undecided <= best || leads.stream().anyMatch(BitSet::isEmpty)) {
      return best;
    }
    if (leads.isEmpty()) {
      return chosen + undecided;
    }
    int v = leads.get(0).nextSetBit(0);
    List<BitSet> struck = leads.stream().map(lead -> lead.get(0, lead.length())).toList();
    struck.forEach(lead -> lead.clear(v));
    List<BitSet> unsettled = leads.stream().filter(lead -> !lead.get(v)).toList();
    return mostIndependent(
        unsettled, undecided - 1, chosen, mostIndependent(struck, undecided - 1, chosen + 1, best));
  }

  private static Buchberger basis(Scalars field, ClearedSystem system) {
    return new OrderedRing(field, system.unknowns()).basis(system.equations());
  }

  private static List<Symbol> lettersOf(List<Quotient> equations, Quotient... others) {
    return Stream.concat(equations.stream(), Stream.of(others))
        .flatMap(f -> f.symbols().stream())
        .distinct()
        .toList();
  }

  private static void requirePolynomial(Quotient f, List<Symbol> unknowns, List<Symbol> given) {
    Rejection.unless(given.containsAll(f.symbols()), "it has a letter that is not given");
    Rejection.unless(
        Collections.disjoint(f.denominator().symbols(), unknowns),
        "it is not a polynomial in the unknowns");
  }
}
