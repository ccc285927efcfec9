package eliminant.internal.engine.systems;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.internal.engine.groebner.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The monomials that none of the leading monomials divides: one for each solution. */
record Staircase(List<Monomial> leads, int unknowns) {
  /** A matrix of multiplication modulo a prime then takes 50 MB, and a few fit in the heap. */
  private static final int MOST_SOLUTIONS = 2500;

  boolean isFinite() {
    return IntStream.range(0, unknowns)
        .allMatch(v -> leads.stream().anyMatch(lead -> lead.exponent(v) == lead.degree()));
  }

  /** Whether the number of monomials is finite and within the limit. */
  boolean isSmall() {
    return isFinite() && firstMonomials().size() <= MOST_SOLUTIONS;
  }

  /** Whether there are exactly that many monomials; false if they exceed the limit. */
  boolean hasSize(BigInteger size) {
    if (!isFinite()) {
      return false;
    }
    int count = firstMonomials().size();
    return count <= MOST_SOLUTIONS && size.equals(BigInteger.valueOf(count));
  }

  /** The monomials in ascending order; refuses infinitely many, and more than the limit. */
  List<Monomial> monomials() {
    if (!isFinite()) {
      throw new AlgebraException(
          "the system has infinitely many solutions, of dimension " + dimension(),
          "eliminate(eqs, vars) gives the equations that remain without some unknowns; or add an"
              + " equation, or leave a letter out of the unknowns to take it as a parameter");
    }
    List<Monomial> monomials = firstMonomials();
    if (monomials.size() > MOST_SOLUTIONS) {
      throw new AlgebraException(
          String.format(
              Locale.ROOT, "the number of solutions exceeds the limit of %,d", MOST_SOLUTIONS));
    }
    Collections.sort(monomials);
    return monomials;
  }

  /**
   * The dimension of the solutions: the most unknowns of which no leading monomial is made. It is
   * −1 if there are none.
   */
  int dimension() {
    if (leads.stream().anyMatch(lead -> lead.degree() == 0)) {
      return -1;
    }
    int bound = 0;
    while (!canMeet(leads, bound)) {
      bound++;
    }
    return unknowns - bound;
  }

  /** Whether so many unknowns can be chosen that each of the monomials has one of them. */
  private boolean canMeet(List<Monomial> monomials, int count) {
    Limits.checkpoint();
    if (monomials.isEmpty() || count == 0) {
      return monomials.isEmpty();
    }
    Monomial fewest =
        Collections.min(monomials, Comparator.comparingLong(m -> unknownsOf(m).count()));
    return unknownsOf(fewest)
        .anyMatch(
            v -> canMeet(monomials.stream().filter(m -> m.exponent(v) == 0).toList(), count - 1));
  }

  private IntStream unknownsOf(Monomial monomial) {
    return IntStream.range(0, unknowns).filter(v -> monomial.exponent(v) > 0);
  }

  /** All the monomials, or else more than the limit. */
  private List<Monomial> firstMonomials() {
    List<Monomial> monomials = new ArrayList<>();
    addIfStandard(new Monomial(unknowns, v -> 0), monomials);
    for (int i = 0; i < monomials.size() && monomials.size() <= MOST_SOLUTIONS; i++) {
      Limits.checkpoint();
      Monomial monomial = monomials.get(i);
      for (int v = Math.max(0, monomial.lastUnknown()); v < unknowns; v++) {
        addIfStandard(monomial.times(v), monomials);
      }
    }
    return monomials;
  }

  private void addIfStandard(Monomial monomial, List<Monomial> monomials) {
    if (leads.stream().noneMatch(lead -> lead.divides(monomial))) {
      monomials.add(monomial);
    }
  }
}
