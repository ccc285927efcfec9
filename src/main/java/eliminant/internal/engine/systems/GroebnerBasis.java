package eliminant.internal.engine.systems;

import eliminant.internal.engine.groebner.CriticalPairs;
import eliminant.internal.engine.groebner.Monomial;
import eliminant.internal.engine.groebner.MonomialOrder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Buchberger's completion, one degree at a time: all the pairs of the lowest degree are reduced
 * together, by linear algebra.
 */
final class GroebnerBasis {
  private final MonomialOrder order;
  private final int unknowns;
  private final List<Relation> waiting;
  private final List<Relation> found = new ArrayList<>();
  private final CriticalPairs pairs;
  private final BigInteger productOfDegrees;
  private boolean bezoutApplies;

  /** Completes the basis for an order that compares total degrees first. */
  GroebnerBasis(List<Relation> equations, MonomialOrder order) {
    this.order = order;
    unknowns = order.unknowns();
    pairs = new CriticalPairs(order);
    waiting = new ArrayList<>(equations);
    bezoutApplies = equations.size() == unknowns;
    productOfDegrees =
        equations.stream()
            .map(equation -> BigInteger.valueOf(equation.lead().degree()))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    while (!(pairs.lowestDegree() == Long.MAX_VALUE && waiting.isEmpty()) && !reachesBezout()) {
      completeLowestDegree();
    }
  }

  /** The relations whose leading monomials divide no other's. */
  List<Relation> relations() {
    return pairs.minimal().stream().map(found::get).toList();
  }

  Staircase staircase() {
    return new Staircase(relations().stream().map(Relation::lead).toList(), unknowns);
  }

  /**
   * Whether Bézout's theorem shows that the remaining pairs would reduce to zero.
   *
   * <p>While no degree has fallen, each leading monomial comes from the equations' terms of highest
   * degree alone. A finite staircase then shows that there is no solution at infinity, so there are
   * as many as the product of the degrees; and a staircase of that size can shrink no more.
   */
  private boolean reachesBezout() {
    return bezoutApplies && waiting.isEmpty() && staircase().hasSize(productOfDegrees);
  }

  private void completeLowestDegree() {
    long degree =
        waiting.stream().mapToLong(f -> f.lead().degree()).reduce(pairs.lowestDegree(), Math::min);
    List<Relation> rows = take(degree);
    Set<Monomial> monomials = new HashSet<>();
    rows.forEach(row -> monomials.addAll(row.monomials()));
    NormalForms forms = new NormalForms(relations(), monomials, order);
    Echelon remainders = new Echelon();
    rows.forEach(row -> remainders.add(forms.of(row)));
    // Largest first, so that a new leading monomial is never a multiple of an earlier one.
    List<Vector> fresh = remainders.rows();
    Collections.reverse(fresh);
    for (Vector row : fresh) {
      Relation relation = forms.relation(row);
      bezoutApplies &= relation.lead().degree() == degree;
      found.add(relation);
      pairs.add(relation.lead(), degree);
    }
  }

  /** Removes the equations and pairs of one degree; a pair gives both halves of its difference. */
  private List<Relation> take(long degree) {
    List<Relation> rows = new ArrayList<>();
    waiting.stream().filter(equation -> equation.lead().degree() == degree).forEach(rows::add);
    waiting.removeIf(equation -> equation.lead().degree() == degree);
    pairs.take(degree).forEach(half -> rows.add(found.get(half.member()).raisedTo(half.lead())));
    return rows;
  }
}
