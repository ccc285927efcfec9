package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.internal.verify.scalars.Scalars;
import eliminant.internal.verify.scalars.Univariate;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * A way for two values a and b of an unknown to be related: a + b = 2q, or else a − b = ±2iq.
 *
 * <p>A value and its conjugate are so related just when its real part, or else its imaginary part,
 * is q or ±q. No enclosure can show that. But algebra counts the related pairs, and once just so
 * many pairs of enclosures are near to being related, each of those is.
 */
record Coincidence(int unknown, boolean real, Rational q) {
  /**
   * A conjugate pair is near if the box of either has a side across q: see {@link #partners(Box,
   * Interval)}.
   */
  private static final BigInteger SLACK = BigInteger.valueOf(3);

  /** The number of related pairs of roots, with multiplicity, each sign counting apart. */
  long count(Map<Integer, Univariate> byMultiplicity) {
    long pairs = 0;
    for (Map.Entry<Integer, Univariate> first : byMultiplicity.entrySet()) {
      Univariate partners = partners(first.getValue());
      for (Map.Entry<Integer, Univariate> second : byMultiplicity.entrySet()) {
        Univariate shared = partners.gcd(second.getValue());
        // A root with a partner on both sides is a double root of the partners.
        int twice =
            real || shared.degree() == 0
                ? 0
                : partners.dividedBy(shared).quotient().gcd(shared).degree();
        pairs += (long) first.getKey() * second.getKey() * (shared.degree() + twice);
      }
    }
    return pairs;
  }

  /** The polynomial f(2q − x), or else f(x + 2iq)·f(x − 2iq). */
  private Univariate partners(Univariate f) {
    Scalars field = f.field();
    long twice = field.of(Quotient.of(q.plus(q)));
    Univariate x =
        new Univariate(
            field,
            real ? new long[] {twice, field.negate(field.one())} : new long[] {0, field.one()});
    long y = real ? 0 : twice;
    Univariate re = Univariate.constant(field, 0);
    Univariate im = re;
    for (int k = f.degree(); k >= 0; k--) {
      Univariate next = re.times(x).minus(im.times(y));
      im = im.times(x).plus(re.times(y));
      re = next.plus(Univariate.constant(field, f.coefficient(k)));
    }
    return real ? re : re.times(re).plus(im.times(im));
  }

  /** The number of pairs that are near to being related, counted in the same way. */
  long countNear(List<Box> values, List<Integer> multiplicities) {
    List<Box> wide =
        values.stream()
            .map(z -> z.widened(z.re().width().max(z.im().width()).multiply(SLACK)))
            .toList();
    Interval twice = Interval.of(q.plus(q), values.get(0).re().bits());
    long pairs = 0;
    for (int i = 0; i < wide.size(); i++) {
      Limits.checkpoint();
      Box partners = partners(wide.get(i), twice);
      for (int k = 0; k < wide.size(); k++) {
        if (partners.meets(wide.get(k))) {
          // Swapping a and b changes the sign, so each sign has as many pairs as the other.
          pairs += (real ? 1L : 2L) * multiplicities.get(i) * multiplicities.get(k);
        }
      }
    }
    return pairs;
  }

  /**
   * Where the partner of a value in the box lies. If a side of a's box held q before it was
   * widened, then a and its conjugate miss the relation by two widths at most, so they are near.
   */
  private Box partners(Box a, Interval twice) {
    return real
        ? new Box(twice.minus(a.re()), a.im().negate())
        : new Box(a.re(), a.im().minus(twice));
  }
}
