package eliminant.internal.quotient;

import eliminant.algebra.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Buchberger's completion, one degree at a time: all the pairs of the lowest degree are reduced
 * together, by linear algebra. Gebauer and Möller's criteria drop the pairs that are not needed.
 */
final class GroebnerBasis<E> {
  /** Two relations, by their positions, and the lcm of their leading monomials. */
  private record Pair(int first, int second, Monomial lcm) {}

  private record Multiple(int relation, Monomial lead) {}

  private final Domain<E> domain;
  private final int unknowns;
  private final List<Relation<E>> waiting;
  private final List<Relation<E>> found = new ArrayList<>();
  private final List<Integer> minimal = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();
  private final BigInteger productOfDegrees;
  private boolean bezoutApplies;

  GroebnerBasis(Domain<E> domain, List<Relation<E>> equations, int unknowns) {
    this.domain = domain;
    this.unknowns = unknowns;
    waiting = new ArrayList<>(equations);
    bezoutApplies = equations.size() == unknowns;
    productOfDegrees =
        equations.stream()
            .map(equation -> BigInteger.valueOf(equation.lead().degree()))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    while (!(pairs.isEmpty() && waiting.isEmpty()) && !reachesBezout()) {
      completeLowestDegree();
    }
  }

  /** The relations whose leading monomials divide no other's. */
  List<Relation<E>> relations() {
    return minimal.stream().map(found::get).toList();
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
    int degree =
        Stream.concat(pairs.stream().map(Pair::lcm), waiting.stream().map(Relation::lead))
            .mapToInt(Monomial::degree)
            .min()
            .orElseThrow();
    List<Relation<E>> rows = take(degree);
    Set<Monomial> monomials = new HashSet<>();
    rows.forEach(row -> monomials.addAll(row.monomials()));
    NormalForms<E> forms = new NormalForms<>(domain, relations(), monomials);
    Echelon<E> remainders = new Echelon<>(domain);
    rows.forEach(row -> remainders.add(forms.of(row)));
    // Largest first, so that a new leading monomial is never a multiple of an earlier one.
    List<Vector<E>> fresh = remainders.rows();
    Collections.reverse(fresh);
    for (Vector<E> row : fresh) {
      Relation<E> relation = forms.relation(row);
      bezoutApplies &= relation.lead().degree() == degree;
      insert(relation);
    }
  }

  /** Removes the equations and pairs of one degree; a pair gives both halves of its difference. */
  private List<Relation<E>> take(int degree) {
    List<Relation<E>> rows = new ArrayList<>();
    waiting.stream().filter(equation -> equation.lead().degree() == degree).forEach(rows::add);
    waiting.removeIf(equation -> equation.lead().degree() == degree);
    Set<Multiple> halves = new LinkedHashSet<>();
    for (Pair pair : pairs) {
      if (pair.lcm().degree() == degree) {
        halves.add(new Multiple(pair.first(), pair.lcm()));
        halves.add(new Multiple(pair.second(), pair.lcm()));
      }
    }
    pairs.removeIf(pair -> pair.lcm().degree() == degree);
    halves.forEach(half -> rows.add(found.get(half.relation()).raisedTo(half.lead())));
    return rows;
  }

  private void insert(Relation<E> relation) {
    Limits.checkpoint();
    Monomial lead = relation.lead();
    int position = found.size();
    found.add(relation);
    pairs.removeIf(
        pair ->
            lead.divides(pair.lcm())
                && !lead.lcm(lead(pair.first())).equals(pair.lcm())
                && !lead.lcm(lead(pair.second())).equals(pair.lcm()));
    List<Pair> candidates = new ArrayList<>();
    minimal.forEach(other -> candidates.add(new Pair(other, position, lead.lcm(lead(other)))));
    for (int i = candidates.size() - 1; i >= 0; i--) {
      Pair pair = candidates.remove(i);
      if (isCoprime(pair) || candidates.stream().noneMatch(p -> p.lcm().divides(pair.lcm()))) {
        candidates.add(pair);
      }
    }
    candidates.stream().filter(pair -> !isCoprime(pair)).forEach(pairs::add);
    minimal.removeIf(other -> lead.divides(lead(other)));
    minimal.add(position);
  }

  private boolean isCoprime(Pair pair) {
    return pair.lcm().degree() == lead(pair.first()).degree() + lead(pair.second()).degree();
  }

  private Monomial lead(int position) {
    return found.get(position).lead();
  }
}
