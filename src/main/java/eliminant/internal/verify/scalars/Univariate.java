package eliminant.internal.verify.scalars;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A polynomial in one letter over the field of a check; powers ascend, and the last is not 0. */
public final class Univariate {
  public record Division(Univariate quotient, Univariate remainder) {}

  private final Scalars field;
  private final long[] coefficients;

  /** Takes over the array. */
  public Univariate(Scalars field, long[] coefficients) {
    int size = coefficients.length;
    while (size > 0 && coefficients[size - 1] == 0) {
      size--;
    }
    this.field = field;
    this.coefficients =
        size == coefficients.length ? coefficients : Arrays.copyOf(coefficients, size);
  }

  /** The image of a polynomial in t, which keeps its degree. */
  public static Univariate of(Scalars field, Polynomial f, Symbol t) {
    Univariate image =
        new Univariate(
            field, f.coefficients(t).stream().mapToLong(c -> field.of(Quotient.of(c))).toArray());
    field.requireGeneral(image.degree() == f.degree(t), "a leading coefficient vanishes");
    return image;
  }

  public static Univariate constant(Scalars field, long value) {
    return new Univariate(field, new long[] {value});
  }

  public Scalars field() {
    return field;
  }

  /** The coefficients, which the caller must not write. */
  public long[] coefficients() {
    return coefficients;
  }

  /** The degree; −1 for zero. */
  public int degree() {
    return coefficients.length - 1;
  }

  public boolean isZero() {
    return coefficients.length == 0;
  }

  public boolean isSame(Univariate other) {
    return Arrays.equals(coefficients, other.coefficients);
  }

  public long coefficient(int k) {
    return k <= degree() ? coefficients[k] : 0;
  }

  public Univariate plus(Univariate other) {
    long[] sum = new long[Math.max(coefficients.length, other.coefficients.length)];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = field.plus(coefficient(k), other.coefficient(k));
    }
    return new Univariate(field, sum);
  }

  public Univariate minus(Univariate other) {
    return plus(other.times(field.negate(field.one())));
  }

  public Univariate times(long factor) {
    long[] multiple = new long[factor == 0 ? 0 : coefficients.length];
    if (factor != 0) {
      field.addMultiple(multiple, factor, coefficients);
    }
    return new Univariate(field, multiple);
  }

  public Univariate times(Univariate other) {
    return new Univariate(
        field, lowProduct(other, coefficients.length + other.coefficients.length));
  }

  /** The first coefficients of a product. */
  private long[] lowProduct(Univariate other, int count) {
    Limits.checkpoint();
    int top = other.degree();
    long[] falling = other.falling();
    long[] product = new long[count];
    for (int k = 0; k < count; k++) {
      int first = Math.max(0, k - top);
      product[k] =
          field.dot(
              coefficients, first, falling, top - k + first, Math.min(k, degree()) + 1 - first);
    }
    return product;
  }

  private long[] falling() {
    long[] falling = new long[coefficients.length];
    Arrays.setAll(falling, k -> coefficients[degree() - k]);
    return falling;
  }

  /** Long division by a polynomial that is not zero. */
  public Division dividedBy(Univariate divisor) {
    int n = divisor.degree();
    long[] falling = divisor.falling();
    long inverse = field.inverse(falling[0]);
    // The negative of the quotient, so that the rest of the work is all sums.
    long[] negative = new long[Math.max(0, degree() - n + 1)];
    long scale = field.negate(inverse);
    for (int k = negative.length - 1; k >= 0; k--) {
      long taken = field.dot(falling, 1, negative, k + 1, Math.min(n, negative.length - k - 1));
      negative[k] = field.times(field.plus(coefficients[k + n], taken), scale);
    }
    long[] rest = new Univariate(field, negative).lowProduct(divisor, n);
    Arrays.setAll(rest, k -> field.plus(coefficient(k), rest[k]));
    return new Division(
        new Univariate(field, Arrays.stream(negative).map(field::negate).toArray()),
        new Univariate(field, rest));
  }

  public Univariate modulo(Univariate divisor) {
    return degree() < divisor.degree() ? this : dividedBy(divisor).remainder();
  }

  public Univariate monic() {
    return isZero() ? this : times(field.inverse(coefficient(degree())));
  }

  public Univariate gcd(Univariate other) {
    Univariate previous = this;
    Univariate current = other;
    while (!current.isZero()) {
      Univariate next = previous.modulo(current).monic();
      previous = current;
      current = next;
    }
    return previous.monic();
  }

  public Univariate derivative() {
    return new Univariate(
        field,
        IntStream.rangeClosed(1, degree())
            .mapToLong(k -> field.times(field.of(Quotient.of(k)), coefficient(k)))
            .toArray());
  }

  /** For each multiplicity that occurs, the polynomial that has those roots, each once. */
  public Map<Integer, Univariate> byMultiplicity() {
    Map<Integer, Univariate> parts = new TreeMap<>();
    Univariate repeated = gcd(derivative());
    Univariate roots = dividedBy(repeated).quotient();
    for (int multiplicity = 1; roots.degree() > 0; multiplicity++) {
      Univariate again = repeated.gcd(roots);
      if (again.degree() < roots.degree()) {
        parts.put(multiplicity, roots.dividedBy(again).quotient());
      }
      repeated = repeated.dividedBy(again).quotient();
      roots = again;
    }
    return parts;
  }

  public void requireSquareFree(String reason) {
    field.requireCoprime(this, derivative(), reason);
  }
}
