package eliminant.internal.compute.model;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Says when the sides of a refutation differ only by constant factors. As equations they then state
 * the same, so the reader must not take one of them for disproved.
 */
public final class Proportion {
  private Proportion() {}

  /** A clause on two unequal values of one shape; empty if they differ in more than that. */
  public static Optional<String> between(Value left, Value right) {
    if (Roots.occurIn(List.of(left, right))) {
      return Optional.empty();
    }
    List<Quotient> ours = ValueOps.scalarsIn(left);
    List<Quotient> theirs = ValueOps.scalarsIn(ValueOps.combine(left, right, (a, b) -> b));
    SortedSet<Rational> ratios = new TreeSet<>();
    boolean numbersDiffer = false;
    for (int i = 0; i < ours.size(); i++) {
      Polynomial a = ours.get(i).numerator();
      Polynomial b = theirs.get(i).numerator();
      if (a.isZero() != b.isZero()
          || !ours.get(i).denominator().equals(theirs.get(i).denominator())) {
        return Optional.empty();
      }
      if (!a.isZero()) {
        Rational ratio = a.leadingNumber().dividedBy(b.leadingNumber());
        if (a.termCount() != b.termCount() || !a.equals(b.times(ratio))) {
          return Optional.empty();
        }
        ratios.add(ratio);
        numbersDiffer |= ours.get(i).asNumber().isPresent() && !ratio.equals(Rational.ONE);
      }
    }
    return clause(ratios, numbersDiffer, ValueOps.isScalar(left));
  }

  /** Any two numbers have a ratio, which is worth stating only if others share it. */
  private static Optional<String> clause(
      SortedSet<Rational> ratios, boolean numbersDiffer, boolean scalar) {
    if (ratios.equals(Set.of(Rational.ONE.negate()))) {
      return Optional.of("only the sign differs");
    }
    if (ratios.size() == 1 && !(scalar && numbersDiffer)) {
      String factor = ValuePhrases.describe(ValueOps.of(Quotient.of(ratios.first())));
      return Optional.of(
          "only a constant factor differs: the left side is the right times " + factor);
    }
    return numbersDiffer
        ? Optional.empty()
        : Optional.of("only constant factors differ, item by item");
  }
}
