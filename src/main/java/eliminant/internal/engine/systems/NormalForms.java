package eliminant.internal.engine.systems;

import eliminant.algebra.Limits;
import eliminant.internal.engine.groebner.Monomial;
import eliminant.internal.engine.groebner.MonomialOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The remainders of some monomials on division by a list of relations, as vectors over the
 * monomials that cannot be divided.
 *
 * <p>Each is found once, from those of smaller monomials, and kept in lowest terms; so numbers do
 * not swell as they do along a chain of divisions.
 */
final class NormalForms {
  private final List<Monomial> columns = new ArrayList<>();
  private final Map<Monomial, Vector> forms = new HashMap<>();

  NormalForms(List<Relation> divisors, Collection<Monomial> wanted, MonomialOrder order) {
    Map<Monomial, Relation> rules = new HashMap<>();
    Set<Monomial> seen = new HashSet<>(wanted);
    Deque<Monomial> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Limits.checkpoint();
      Limits.checkTerms(seen.size());
      Monomial monomial = pending.pop();
      Arrays.stream(monomial.exponents()).forEach(Limits::checkExponent);
      // The latest divisor is the most reduced already.
      for (int i = divisors.size() - 1; i >= 0; i--) {
        if (divisors.get(i).lead().divides(monomial)) {
          Relation rule = divisors.get(i).raisedTo(monomial);
          rules.put(monomial, rule);
          rule.monomials().stream().filter(seen::add).forEach(pending::push);
          break;
        }
      }
    }
    for (Monomial monomial : seen.stream().sorted(order).toList()) {
      Relation rule = rules.get(monomial);
      if (rule == null) {
        forms.put(monomial, Vector.unit(columns.size()));
        columns.add(monomial);
      } else {
        int last = rule.monomials().size() - 1;
        forms.put(monomial, sum(rule, last).over(rule.coefficients().get(last).negate()));
      }
    }
  }

  /** The remainder of a monomial that was asked for. */
  Vector of(Monomial monomial) {
    return Objects.requireNonNull(forms.get(monomial));
  }

  /** The remainder of a relation whose monomials were asked for. */
  Vector of(Relation relation) {
    return sum(relation, relation.monomials().size()).total();
  }

  private VectorSum sum(Relation relation, int terms) {
    VectorSum sum = new VectorSum();
    for (int i = 0; i < terms; i++) {
      sum.add(relation.coefficients().get(i), of(relation.monomials().get(i)));
    }
    return sum;
  }

  /** The relation that a non-zero vector stands for. */
  Relation relation(Vector vector) {
    return new Relation(
        IntStream.range(0, vector.size()).mapToObj(i -> columns.get(vector.place(i))).toList(),
        vector.numerators());
  }
}
