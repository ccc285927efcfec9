package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.internal.engine.modular.Integers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Polynomials that the denominators in a ring are likely to be made of. Dividing by these first
 * leaves most pairs coprime, which is quick to show, while a gcd in many letters can take seconds.
 */
record KnownFactors(List<Polynomial> factors) {
  static final KnownFactors NONE = new KnownFactors(List.of());

  /** What is left of each denominator when the shorter ones have been divided out. */
  static KnownFactors of(List<Polynomial> denominators) {
    List<Polynomial> factors = new ArrayList<>();
    for (Polynomial denominator :
        denominators.stream()
            .distinct()
            .sorted(Comparator.comparingInt(Polynomial::termCount))
            .toList()) {
      Polynomial rest = denominator.primitivePart();
      for (Polynomial factor : factors) {
        for (var next = rest.dividedBy(factor); next.isPresent(); next = rest.dividedBy(factor)) {
          rest = next.get();
        }
      }
      if (!rest.isConstant()) {
        factors.add(rest);
      }
    }
    return new KnownFactors(factors);
  }

  /** These, unless there are none. */
  KnownFactors or(KnownFactors others) {
    return factors.isEmpty() ? others : this;
  }

  /** A greatest common divisor of polynomials with integer coefficients that are not zero. */
  Polynomial gcd(Polynomial a, Polynomial b) {
    for (Polynomial factor : factors) {
      Optional<Polynomial> first = a.dividedBy(factor);
      Optional<Polynomial> second = first.flatMap(divides -> b.dividedBy(factor));
      if (second.isPresent()) {
        return gcd(first.orElseThrow(), second.get()).times(factor);
      }
    }
    return a.gcd(b)
        .times(Rational.of(Integers.gcd(a.content().numerator(), b.content().numerator())));
  }

  Polynomial lcm(Polynomial a, Polynomial b) {
    return a.equals(b) || b.equals(Polynomial.ONE)
        ? a
        : a.times(b.dividedBy(gcd(a, b)).orElseThrow());
  }
}
