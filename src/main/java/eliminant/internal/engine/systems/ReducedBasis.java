package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.CriticalPairs;
import eliminant.internal.engine.groebner.EliminationIdeal;
import eliminant.internal.engine.groebner.Monomial;
import eliminant.internal.engine.groebner.MonomialOrder;
import eliminant.internal.engine.groebner.RationalBasis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds reduced Gröbner bases in one order: modulo primes, or exactly where there are parameters.
 *
 * <p>An order that is not graded is reached through grevlex, since a reduction in it can raise the
 * degree without bound.
 */
record ReducedBasis(List<Symbol> unknowns, MonomialOrder order) {
  /** The monic members, by ascending leading monomial. */
  List<Quotient> of(List<Polynomial> generators) {
    List<Polynomial> given = generators.stream().filter(f -> !f.isZero()).toList();
    boolean numeric = unknowns.containsAll(Polynomial.symbolsOf(given));
    if (order.isGraded()) {
      return numeric
          ? quotients(RationalBasis.of(given, unknowns, order, (lead, all) -> true))
          : reduced(new GroebnerBasis(relations(given), order).relations());
    }
    List<Relation> relations = relations(given);
    if (isBasis(relations)) {
      return reduced(relations);
    }
    ReducedBasis byDegree = new ReducedBasis(unknowns, MonomialOrder.byDegree(unknowns.size()));
    List<Polynomial> graded = numerators(byDegree.of(given));
    Staircase staircase = byDegree.staircase(graded);
    return numeric && staircase.isSmall() && staircase.dimension() == 0
        ? quotients(Fglm.basis(graded, unknowns, order))
        : reduced(relations(throughHomogeneous(graded, numeric)));
  }

  /**
   * Setting h to 1 in a basis of the homogeneous ideal leaves a basis, though not a reduced one.
   */
  private List<Polynomial> throughHomogeneous(List<Polynomial> graded, boolean numeric) {
    List<Symbol> letters = new ArrayList<>(unknowns);
    Symbol h =
        Symbol.fresh(
            Stream.concat(unknowns.stream(), Polynomial.symbolsOf(graded).stream()).toList());
    letters.add(h);
    List<Polynomial> homogeneous =
        graded.stream().map(f -> EliminationIdeal.homogenised(f, unknowns, h)).toList();
    List<Polynomial> basis =
        numeric
            ? RationalBasis.of(homogeneous, letters, order.homogeneous(), this::staysMinimal)
            : numerators(new ReducedBasis(letters, order.homogeneous()).of(homogeneous));
    return basis.stream().map(f -> f.substitute(Map.of(h, Polynomial.ONE))).toList();
  }

  /** Whether no other leading monomial divides this one, once the last letter is left out. */
  private boolean staysMinimal(Monomial lead, List<Monomial> all) {
    Monomial own = new Monomial(unknowns.size(), lead::exponent);
    return all.stream()
        .filter(other -> !other.equals(lead))
        .noneMatch(other -> new Monomial(unknowns.size(), other::exponent).divides(own));
  }

  /** The monomials that a basis in this order leaves standard. */
  Staircase staircase(List<Polynomial> basis) {
    return new Staircase(relations(basis).stream().map(Relation::lead).toList(), unknowns.size());
  }

  /** Buchberger's criterion. It gives up at the first remainder, so a failure costs little. */
  private boolean isBasis(List<Relation> relations) {
    List<Relation> minimal = minimal(relations);
    List<Relation> rows = new ArrayList<>(relations);
    rows.removeAll(minimal);
    CriticalPairs pairs = new CriticalPairs(order);
    minimal.forEach(relation -> pairs.add(relation.lead(), 0));
    while (pairs.lowestDegree() < Long.MAX_VALUE) {
      pairs
          .take(pairs.lowestDegree())
          .forEach(half -> rows.add(minimal.get(half.member()).raisedTo(half.lead())));
    }
    return rows.stream().allMatch(row -> forms(minimal, row.monomials()).of(row).isZero());
  }

  /** The reduced form of any basis: each minimal leading monomial less its remainder. */
  private List<Quotient> reduced(List<Relation> basis) {
    List<Relation> minimal = minimal(basis);
    List<Monomial> leads = minimal.stream().map(Relation::lead).toList();
    NormalForms forms = forms(minimal, leads);
    return leads.stream()
        .map(lead -> Quotient.of(lead.in(unknowns)).minus(value(forms, forms.of(lead))))
        .toList();
  }

  /** The remainders of polynomials on division by a basis. */
  List<Quotient> remainders(List<Polynomial> dividends, List<Quotient> basis) {
    List<Relation> rows = relations(dividends.stream().filter(f -> !f.isZero()).toList());
    NormalForms forms =
        forms(
            relations(numerators(basis)),
            rows.stream().flatMap(row -> row.monomials().stream()).toList());
    Iterator<Relation> next = rows.iterator();
    List<Quotient> remainders = new ArrayList<>();
    for (Polynomial f : dividends) {
      // A relation is the primitive part of its polynomial.
      remainders.add(
          f.isZero()
              ? Quotient.ZERO
              : value(forms, forms.of(next.next())).times(Quotient.of(f.content())));
    }
    return remainders;
  }

  /** The lowest divisor is preferred, which in lex keeps the later unknowns' degrees down. */
  private NormalForms forms(List<Relation> ascending, List<Monomial> wanted) {
    List<Relation> descending = new ArrayList<>(ascending);
    Collections.reverse(descending);
    return new NormalForms(descending, wanted, order);
  }

  private Quotient value(NormalForms forms, Vector vector) {
    return Quotient.of(forms.relation(vector).in(unknowns), vector.denominator());
  }

  /** Those whose leading monomials are multiples of no earlier one's, ascending. */
  private List<Relation> minimal(List<Relation> relations) {
    List<Relation> minimal = new ArrayList<>();
    for (Relation relation :
        relations.stream().sorted(Comparator.comparing(Relation::lead, order)).toList()) {
      if (minimal.stream().noneMatch(lower -> lower.lead().divides(relation.lead()))) {
        minimal.add(relation);
      }
    }
    return minimal;
  }

  private List<Relation> relations(List<Polynomial> polynomials) {
    return polynomials.stream().map(f -> Relation.of(f, unknowns, order)).toList();
  }

  private static List<Polynomial> numerators(List<Quotient> values) {
    return values.stream().map(Quotient::numerator).toList();
  }

  private static List<Quotient> quotients(List<Polynomial> values) {
    return values.stream().map(Quotient::of).toList();
  }
}
