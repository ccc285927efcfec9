package eliminant.internal.engine.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear combination of vectors, reduced to lowest terms once, at the end. */
final class VectorSum {
  private final List<Polynomial> weights = new ArrayList<>();
  private final List<Vector> vectors = new ArrayList<>();
  private KnownFactors known = KnownFactors.NONE;

  VectorSum add(Vector vector) {
    return add(Polynomial.ONE, vector);
  }

  VectorSum add(Polynomial weight, Vector vector) {
    if (!weight.isZero() && !vector.isZero()) {
      known = known.or(vector.known());
      weights.add(weight);
      vectors.add(vector);
    }
    return this;
  }

  Vector total() {
    return over(Polynomial.ONE);
  }

  /** The sum, divided by an element that is not zero. */
  Vector over(Polynomial divisor) {
    Polynomial common = Polynomial.ONE;
    int length = 0;
    for (Vector vector : vectors) {
      common = known.lcm(common, vector.denominator());
      length = Math.max(length, vector.lastPlace() + 1);
    }
    List<@Nullable Polynomial> sums = new ArrayList<>(Collections.nCopies(length, null));
    for (int k = 0; k < vectors.size(); k++) {
      Limits.checkpoint();
      Vector vector = vectors.get(k);
      Polynomial weight = weights.get(k);
      if (!common.equals(vector.denominator())) {
        weight = weight.times(common.dividedBy(vector.denominator()).orElseThrow());
      }
      for (int i = 0; i < vector.size(); i++) {
        Polynomial term = weight.times(vector.numerators().get(i));
        Polynomial sum = sums.get(vector.place(i));
        sums.set(vector.place(i), sum == null ? term : sum.plus(term));
      }
    }
    return lowestTerms(sums, common.times(divisor));
  }

  private Vector lowestTerms(List<@Nullable Polynomial> sums, Polynomial denominator) {
    int[] places = new int[sums.size()];
    List<Polynomial> numerators = new ArrayList<>();
    Polynomial common = denominator;
    for (int place = sums.size() - 1; place >= 0; place--) {
      Polynomial sum = sums.get(place);
      if (sum != null && !sum.isZero()) {
        places[places.length - 1 - numerators.size()] = place;
        numerators.add(sum);
        common = common.equals(Polynomial.ONE) ? common : known.gcd(common, sum);
      }
    }
    Polynomial factor = common;
    Collections.reverse(numerators);
    numerators.replaceAll(sum -> sum.dividedBy(factor).orElseThrow());
    return new Vector(
        Arrays.copyOfRange(places, places.length - numerators.size(), places.length),
        numerators,
        denominator.dividedBy(factor).orElseThrow(),
        known);
  }
}
