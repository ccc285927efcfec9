package eliminant.internal.engine.modular;

import java.util.Arrays;
import java.util.Optional;

/**
 * Arithmetic with polynomials in one letter modulo a prime. Each is an array of residues, powers
 * ascending, whose last entry is not zero. No method writes to its arguments.
 */
public record FieldPolynomials(Field field) {
  /** The coefficients, less the zeros at the top. */
  public static long[] trimmed(long[] f) {
    int length = f.length;
    while (length > 0 && f[length - 1] == 0) {
      length--;
    }
    return length == f.length ? f : Arrays.copyOf(f, length);
  }

  public static long[] reversed(long[] f) {
    long[] reversed = new long[f.length];
    for (int i = 0; i < f.length; i++) {
      reversed[f.length - 1 - i] = f[i];
    }
    return reversed;
  }

  public long[] monic(long[] f) {
    return f.length == 0 ? f : times(f, field.inverse(f[f.length - 1]));
  }

  /** The multiple by a residue that is not zero. */
  public long[] times(long[] f, long factor) {
    long[] multiple = f.clone();
    field.scale(multiple, factor);
    return multiple;
  }

  public long[] times(long[] f, long[] g) {
    Workers.checkpoint();
    long[] backwards = reversed(g);
    long[] product = new long[f.length == 0 || g.length == 0 ? 0 : f.length + g.length - 1];
    for (int k = 0; k < product.length; k++) {
      int from = Math.max(0, k - g.length + 1);
      int length = Math.min(k, f.length - 1) - from + 1;
      product[k] = field.dot(f, from, backwards, g.length - 1 - k + from, length);
    }
    return product;
  }

  public long[] derivative(long[] f) {
    long[] derivative = new long[Math.max(0, f.length - 1)];
    for (int k = 1; k < f.length; k++) {
      derivative[k - 1] = field.multiply(f[k], field.of(k));
    }
    return trimmed(derivative);
  }

  /** The quotient by a polynomial that is not zero, whatever is left over. */
  public long[] quotient(long[] f, long[] g) {
    Workers.checkpoint();
    int n = g.length - 1;
    long[] backwards = reversed(g);
    long inverse = g[n] == field.one() ? g[n] : field.inverse(g[n]);
    long[] quotient = new long[Math.max(0, f.length - n)];
    for (int k = quotient.length - 1; k >= 0; k--) {
      long known = field.dot(quotient, k + 1, backwards, 1, Math.min(n, quotient.length - 1 - k));
      quotient[k] = field.multiply(field.subtract(f[k + n], known), inverse);
    }
    return quotient;
  }

  public long[] remainder(long[] f, long[] g) {
    return f.length < g.length ? f : minusProduct(f, quotient(f, g), g, g.length - 1);
  }

  /** The first coefficients of f − q·g. */
  public long[] minusProduct(long[] f, long[] q, long[] g, int length) {
    long[] rest = Arrays.copyOf(f, length);
    for (int k = 0; k < Math.min(q.length, length); k++) {
      if (q[k] != 0) {
        field.subtractMultiple(rest, k, q[k], g, 0, Math.min(g.length, length - k));
      }
    }
    return trimmed(rest);
  }

  /** The monic greatest common divisor. */
  public long[] gcd(long[] f, long[] g) {
    long[] previous = f.clone();
    long[] current = g.clone();
    int m = f.length - 1;
    int n = g.length - 1;
    while (n > 0) {
      long[] next = previous;
      if (m == n + 1) {
        // The usual step, in place and with no inversion: lead²·f − (q1·x + q0)·g.
        Workers.checkpoint();
        long lead = field.reduce(current[n]);
        long top = field.multiply(previous[m], field.negate(lead));
        long below =
            field.subtract(
                field.multiply(current[n - 1], field.reduce(previous[m])),
                field.multiply(previous[n], lead));
        field.combineUnreduced(field.multiply(lead, lead), next, below, top, current, n);
      } else {
        next = Arrays.copyOf(remainder(reduced(previous, m), reduced(current, n)), n);
      }
      previous = current;
      current = next;
      m = n--;
      while (n >= 0 && field.reduce(current[n]) == 0) {
        n--;
      }
    }
    return n == 0 ? new long[] {field.one()} : monic(reduced(previous, m));
  }

  private long[] reduced(long[] unreduced, int degree) {
    long[] f = new long[degree + 1];
    for (int i = 0; i <= degree; i++) {
      f[i] = field.reduce(unreduced[i]);
    }
    return f;
  }

  /** The value where the letter has the given powers, from the zeroth on. */
  public long value(long[] f, long[] powers) {
    return field.dot(f, powers, f.length);
  }

  /** The polynomial f(x + a). */
  public long[] shifted(long[] f, long a) {
    Workers.checkpoint();
    long[] g = f.clone();
    long minusA = field.negate(a);
    for (int from = g.length - 2; from >= 0; from--) {
      // Horner's rule: the entries above this one are multiplied by x + a.
      field.subtractMultiple(g, from, minusA, g, from + 1, g.length - 1 - from);
    }
    return g;
  }

  /** The monic polynomial that has the roots of f, each once. */
  public long[] squareFreePart(long[] f) {
    return monic(quotient(f, gcd(f, derivative(f))));
  }

  /** The inverse of f modulo a polynomial that is not zero, if they have no common root. */
  public Optional<long[]> inverse(long[] f, long[] modulus) {
    // Euclid's algorithm; each remainder is its cofactor times f.
    long[] previous = modulus;
    long[] previousCofactor = {};
    long[] current = remainder(f, modulus);
    long[] cofactor = {field.one()};
    while (current.length > 0) {
      long[] q = quotient(previous, current);
      long[] next = minusProduct(previous, q, current, current.length - 1);
      long[] nextCofactor =
          minusProduct(previousCofactor, q, cofactor, q.length + cofactor.length - 1);
      previous = current;
      previousCofactor = cofactor;
      current = next;
      cofactor = nextCofactor;
    }
    return previous.length == 1
        ? Optional.of(times(previousCofactor, field.inverse(previous[0])))
        : Optional.empty();
  }

  /** A power with a positive exponent, of a polynomial below the modulus. */
  public long[] powerModulo(long[] f, long exponent, long[] modulus) {
    if (exponent == 1) {
      return f;
    }
    long[] half = powerModulo(f, exponent / 2, modulus);
    long[] square = timesModulo(half, half, modulus);
    return exponent % 2 == 0 ? square : timesModulo(square, f, modulus);
  }

  public long[] timesModulo(long[] f, long[] g, long[] modulus) {
    return remainder(times(f, g), modulus);
  }
}
