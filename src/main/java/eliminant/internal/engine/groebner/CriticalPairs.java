package eliminant.internal.engine.groebner;

import eliminant.algebra.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The leading monomials of a growing basis, and the pairs of them that are still to be reduced.
 * Gebauer and Möller's criteria drop the pairs that are not needed.
 */
public final class CriticalPairs {
  /** The multiple of a member of the basis that has the given leading monomial. */
  public record Multiple(int member, Monomial lead) {}

  private record Pair(int first, int second, Monomial lcm, long degree) {}

  private final MonomialOrder order;
  private final List<Monomial> leads = new ArrayList<>();

  /** By how much the degree in which each member arose exceeds its own: its sugar, less that. */
  private final List<Long> excesses = new ArrayList<>();

  private final List<Integer> minimal = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();

  public CriticalPairs(MonomialOrder order) {
    this.order = order;
  }

  /** The members whose leading monomials are multiples of no later one's, in order of arrival. */
  public List<Integer> minimal() {
    return List.copyOf(minimal);
  }

  public Monomial lead(int member) {
    return leads.get(member);
  }

  /** The lowest degree of a pair; {@link Long#MAX_VALUE} if none is left. */
  public long lowestDegree() {
    return pairs.stream().mapToLong(Pair::degree).min().orElse(Long.MAX_VALUE);
  }

  /** Removes the pairs of one degree, and gives both halves of the difference of each. */
  public Set<Multiple> take(long degree) {
    Set<Multiple> halves = new LinkedHashSet<>();
    for (Pair pair : pairs) {
      if (pair.degree() == degree) {
        halves.add(new Multiple(pair.first(), pair.lcm()));
        halves.add(new Multiple(pair.second(), pair.lcm()));
      }
    }
    pairs.removeIf(pair -> pair.degree() == degree);
    return halves;
  }

  /** Adds the next member, found in the given degree; no earlier lead may divide its own. */
  public void add(Monomial lead, long degree) {
    Limits.checkpoint();
    int member = leads.size();
    leads.add(lead);
    excesses.add(order.isGraded() ? 0 : Math.max(0, degree - order.degree(lead)));
    pairs.removeIf(
        pair ->
            lead.divides(pair.lcm())
                && !lead.lcm(lead(pair.first())).equals(pair.lcm())
                && !lead.lcm(lead(pair.second())).equals(pair.lcm()));
    List<Pair> candidates = new ArrayList<>();
    for (int other : minimal) {
      Monomial lcm = lead.lcm(lead(other));
      long excess = Math.max(excesses.get(other), excesses.get(member));
      candidates.add(new Pair(other, member, lcm, order.degree(lcm) + excess));
    }
    // A divisor comes before its multiples, and a coprime pair before others with its lcm.
    candidates.sort(Comparator.comparingInt(p -> 2 * p.lcm().degree() - (isCoprime(p) ? 1 : 0)));
    List<Monomial> kept = new ArrayList<>();
    for (Pair pair : candidates) {
      if (!pair.lcm().isMultipleOfAny(kept)) {
        kept.add(pair.lcm());
        if (!isCoprime(pair)) {
          pairs.add(pair);
        }
      }
    }
    minimal.removeIf(other -> lead.divides(lead(other)));
    minimal.add(member);
  }

  private boolean isCoprime(Pair pair) {
    return pair.lcm().degree() == lead(pair.first()).degree() + lead(pair.second()).degree();
  }
}
