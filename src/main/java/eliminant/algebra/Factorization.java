package eliminant.algebra;

import eliminant.algebra.internal.factors.Factoring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** A number times powers of polynomials. */
public record Factorization(Rational unit, List<Factor> factors) {
  /** A polynomial to a power, which is negative for a factor of the denominator. */
  public record Factor(Polynomial base, int exponent) {}

  public Factorization {
    factors = List.copyOf(factors);
  }

  static Factorization of(Quotient value) {
    List<Factor> factors = new ArrayList<>(irreducible(value.numerator()));
    for (Factor factor : irreducible(value.denominator())) {
      factors.add(new Factor(factor.base(), -factor.exponent()));
    }
    return new Factorization(value.numerator().content(), factors);
  }

  private static List<Factor> irreducible(Polynomial f) {
    return Factoring.of(f).stream()
        .sorted(
            Comparator.comparing((Factor factor) -> factor.base().termCount() > 1)
                .thenComparingInt(factor -> factor.base().degree(factor.base().symbols()))
                .thenComparing(factor -> factor.base().toString()))
        .toList();
  }

  /** The value that is factored. */
  public Quotient product() {
    Quotient product = Quotient.of(unit);
    for (Factor factor : factors) {
      product = product.times(Quotient.of(factor.base()).pow(factor.exponent()));
    }
    return product;
  }

  /** The explicit notation: {@code -2*x*(x + 1)^2/(y - 1)}. */
  @Override
  public String toString() {
    StringJoiner above = new StringJoiner("*").setEmptyValue("1");
    StringBuilder below = new StringBuilder(unit.isInteger() ? "" : "/" + unit.denominator());
    String number = unit.numerator().abs().toString();
    if (!number.equals("1")) {
      above.add(number);
    }
    for (Factor factor : factors) {
      boolean letter = Quotient.of(factor.base()).asSymbol().isPresent();
      int exponent = Math.abs(factor.exponent());
      String power =
          (letter ? factor.base().toString() : "(" + factor.base() + ")")
              + (exponent == 1 ? "" : "^" + exponent);
      if (factor.exponent() < 0) {
        below.append('/').append(power);
      } else {
        above.add(power);
      }
    }
    return (unit.signum() < 0 ? "-" : "") + above + below;
  }
}
