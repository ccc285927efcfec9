package eliminant.internal.verify.ideals;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.groebner.TermOrder;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.scalars.Scalars;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * The claim that some polynomials are the reduced Gröbner basis, in ascending order, of all that
 * follows from the inputs and is free of the eliminated letters. It is checked both ways.
 *
 * <p>A polynomial follows from the inputs if a basis of theirs leaves no remainder of it. None is
 * missing if the claimed basis, in turn, leaves none of the generators of that ideal.
 *
 * @param kept the other unknowns, in order; any further letter is a parameter
 */
record BasisClaim(
    List<Polynomial> inputs,
    List<Symbol> eliminated,
    List<Symbol> kept,
    TermOrder order,
    List<Polynomial> claimed) {
  static final String METHOD =
      "each equation follows from the inputs, and a second computation, by Buchberger's"
          + " algorithm, finds that none is missing";

  private static final String MISSING =
      "an equation is missing from it, or one has an extraneous factor";

  /** Rejects the claim if it fails over the field. No claimed polynomial is zero. */
  void test(Scalars field) {
    OrderedRing stated = new OrderedRing(field, List.of(), kept, order);
    List<Sparse> members = claimed.stream().map(stated::of).toList();
    List<Integer> leads = members.stream().map(Sparse::lead).toList();
    if (eliminated.isEmpty() && (order == TermOrder.GREVLEX || inputsReach(leads, stated))) {
      Buchberger own = stated.basis(inputs);
      requireFollowing(i -> own.remainder(members.get(i)).isZero());
      Rejection.unless(leads.containsAll(own.leads()), MISSING);
    } else {
      Buchberger completed = new Buchberger(stated, members);
      for (Sparse generator : generatorsAfterFollowing(stated)) {
        Rejection.unless(completed.remainder(generator).isZero(), MISSING);
      }
      Rejection.unless(
          leads.containsAll(completed.leads()),
          "an equation of the reduced basis is missing from it");
    }
    requireReduced(stated.index, members);
  }

  /** Whether the inputs should be a basis already, so that even a costly order costs nothing. */
  private boolean inputsReach(List<Integer> leads, OrderedRing stated) {
    List<Integer> given =
        inputs.stream().filter(f -> !f.isZero()).map(f -> stated.of(f).lead()).toList();
    return leads.stream()
        .allMatch(lead -> given.stream().anyMatch(other -> stated.index.divides(other, lead)));
  }

  /** Shows in the quickest order that the claim follows, and gives generators of the true ideal. */
  private List<Sparse> generatorsAfterFollowing(OrderedRing stated) {
    // With an elimination, the commonest letter last is by far the quickest.
    List<Symbol> letters =
        eliminated.isEmpty()
            ? kept
            : kept.stream().sorted(Comparator.comparingLong(this::termsWith)).toList();
    OrderedRing quickest = new OrderedRing(stated.field, eliminated, letters, TermOrder.GREVLEX);
    Buchberger own = quickest.basis(inputs);
    requireFollowing(i -> own.contains(claimed.get(i)));
    return eliminated.isEmpty() ? inputs.stream().map(stated::of).toList() : own.membersIn(stated);
  }

  private void requireFollowing(IntPredicate follows) {
    for (int i = 0; i < claimed.size(); i++) {
      Rejection.unless(
          follows.test(i), "its equation " + (i + 1) + " does not follow from the inputs");
    }
  }

  private long termsWith(Symbol letter) {
    return inputs.stream()
        .mapToLong(f -> f.termCount() - f.coefficient(letter, 0).termCount())
        .sum();
  }

  /** In an ascending list, a leading monomial can divide only the terms of later polynomials. */
  private static void requireReduced(MonomialIndex index, List<Sparse> members) {
    Set<Integer> later = new HashSet<>();
    for (int i = members.size() - 1; i > 0; i--) {
      Limits.checkpoint();
      int before = members.get(i - 1).lead();
      Rejection.unless(
          index.compare(before, members.get(i).lead()) < 0, "its equations are out of order");
      Arrays.stream(members.get(i).monomials()).forEach(later::add);
      Rejection.unless(
          later.stream().noneMatch(monomial -> index.divides(before, monomial)),
          "it is not a reduced basis");
    }
  }
}
