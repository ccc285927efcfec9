package eliminant.internal.engine.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.internal.engine.modular.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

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
    List<List<Polynomial>> left = new ArrayList<>();
    List<List<Polynomial>> right = new ArrayList<>();
    for (int place = 0; place < length; place++) {
      left.add(new ArrayList<>());
      right.add(new ArrayList<>());
    }
    double products = 0;
    for (int k = 0; k < vectors.size(); k++) {
      Limits.checkpoint();
      Vector vector = vectors.get(k);
      Polynomial weight = weights.get(k);
      if (!common.equals(vector.denominator())) {
        weight = weight.times(common.dividedBy(vector.denominator()).orElseThrow());
      }
      for (int i = 0; i < vector.size(); i++) {
        left.get(vector.place(i)).add(weight);
        right.get(vector.place(i)).add(vector.numerators().get(i));
        products += (double) weight.termCount() * vector.numerators().get(i).termCount();
      }
    }
    List<Polynomial> sums =
        Workers.map(
            length, 10 * products, i -> Polynomial.sumOfProducts(left.get(i), right.get(i)));
    return lowestTerms(sums, common.times(divisor));
  }

  private Vector lowestTerms(List<Polynomial> sums, Polynomial denominator) {
    int[] places = new int[sums.size()];
    List<Polynomial> numerators = new ArrayList<>();
    Polynomial common = denominator;
    for (int place = sums.size() - 1; place >= 0; place--) {
      Polynomial sum = sums.get(place);
      if (!sum.isZero()) {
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
