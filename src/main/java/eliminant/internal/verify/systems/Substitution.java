package eliminant.internal.verify.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.scalars.Scalars;
import eliminant.internal.verify.scalars.Univariate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts quotients with one denominator in place of the unknowns, modulo a polynomial. */
final class Substitution {
  /** A power of the last unknown's numerator, times one of the denominator. */
  private record Product(int above, int below) {}

  private final List<Symbol> unknowns;
  private final Univariate modulus;
  private final List<Univariate> above;
  private final Univariate below;
  private final Scalars field;
  private final List<Univariate> powersAbove = new ArrayList<>();
  private final List<Univariate> powersBelow = new ArrayList<>();
  private final Map<Product, Univariate> products = new HashMap<>();

  Substitution(
      List<Symbol> unknowns, Univariate modulus, List<Univariate> above, Univariate below) {
    this.unknowns = unknowns;
    this.modulus = modulus;
    this.above = above;
    this.below = below;
    field = modulus.field();
  }

  /** The value of f, times the denominator to the degree of f. */
  Univariate into(Polynomial f) {
    return into(f, f.degree(unknowns));
  }

  /** The value of f, times the denominator to the given degree. */
  Univariate into(Polynomial f, int degree) {
    return into(f, degree, 0);
  }

  /** By Horner's rule from the given unknown on; the products for the last one are kept. */
  private Univariate into(Polynomial f, int degree, int from) {
    List<Polynomial> parts = f.coefficients(unknowns.get(from));
    Univariate value = Univariate.constant(field, 0);
    for (int k = parts.size() - 1; k >= 0; k--) {
      if (from < unknowns.size() - 1) {
        value = times(value, above.get(from)).plus(into(parts.get(k), degree - k, from + 1));
      } else if (!parts.get(k).isZero()) {
        value = value.plus(product(k, degree - k).times(field.of(Quotient.of(parts.get(k)))));
      }
    }
    return value;
  }

  private Univariate product(int k, int rest) {
    return products.computeIfAbsent(
        new Product(k, rest),
        key ->
            times(
                power(powersAbove, above.get(above.size() - 1), k),
                power(powersBelow, below, rest)));
  }

  private Univariate power(List<Univariate> known, Univariate base, int exponent) {
    while (known.size() <= exponent) {
      known.add(
          known.isEmpty()
              ? Univariate.constant(field, field.one())
              : times(known.get(known.size() - 1), base));
    }
    return known.get(exponent);
  }

  private Univariate times(Univariate f, Univariate g) {
    return f.isZero() ? f : f.times(g).modulo(modulus);
  }
}
