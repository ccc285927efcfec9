package eliminant.algebra;

import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.algebra.internal.Lifting;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Primes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What images modulo primes can prove about a greatest common divisor. */
final class ModularGcd {
  /** Euclid's algorithm on dense images takes about this many steps in a second. */
  private static final double MOST_STEPS = 3e8;

  private ModularGcd() {}

  /**
   * Whether one image shows that there is no common factor.
   *
   * <p>A factor that holds x keeps its degree in x wherever f does, so it is still a common factor
   * when the other letters are given values.
   */
  static boolean showsCoprime(Polynomial f, Polynomial g) {
    Field field = Primes.get(0);
    List<Symbol> letters = Polynomial.symbolsOf(List.of(f, g));
    long[] first = terms(field, f, letters);
    long[] second = terms(field, g, letters);
    for (Symbol x : f.symbols()) {
      if (g.symbols().contains(x)) {
        long[] a = inLetter(field, f, first, x);
        long[] b = FieldPolynomials.trimmed(inLetter(field, g, second, x));
        if (a[a.length - 1] == 0
            || (double) a.length * b.length > MOST_STEPS
            || new FieldPolynomials(field).gcd(a, b).length > 1) {
          return false;
        }
      }
    }
    return true;
  }

  /** The value of each term at a fixed point that is unlikely to be special. */
  private static long[] terms(Field field, Polynomial f, List<Symbol> letters) {
    long[] terms = new long[f.termCount()];
    Arrays.setAll(terms, i -> field.of(f.numerator(i)));
    for (int v = 0; v < f.symbols().size(); v++) {
      Limits.checkpoint();
      Symbol x = f.symbols().get(v);
      long value = field.pow(field.of(0x9E3779B97F4A7C15L + letters.indexOf(x)), 65537);
      long[] powers = field.powers(value, f.degree(x));
      for (int i = 0; i < terms.length; i++) {
        terms[i] = field.multiply(terms[i], powers[f.exponent(i, v)]);
      }
    }
    return terms;
  }

  /** The polynomial in s that f becomes where x is s times its value at the point. */
  private static long[] inLetter(Field field, Polynomial f, long[] terms, Symbol x) {
    int place = f.symbols().indexOf(x);
    long[] image = new long[f.degree(x) + 1];
    for (int i = 0; i < terms.length; i++) {
      image[f.exponent(i, place)] = field.add(image[f.exponent(i, place)], terms[i]);
    }
    return image;
  }

  /**
   * The gcd of polynomials in one and the same letter, up to a number. No image has a lower degree
   * than the gcd, so a candidate that divides both is the gcd.
   */
  static Optional<Polynomial> inOneLetter(Polynomial f, Polynomial g) {
    Symbol x = f.symbols().get(0);
    double steps = (double) f.degree(x) * g.degree(x);
    if (f.symbols().size() > 1 || !f.symbols().equals(g.symbols()) || steps > MOST_STEPS) {
      return Optional.empty();
    }
    Function<Field, long[]> a = IntegerPolynomial.images(f);
    Function<Field, long[]> b = IntegerPolynomial.images(g);
    Lifting.Fractions gcd =
        Lifting.row(
            List.of(f, g),
            steps,
            field -> new FieldPolynomials(field).gcd(a.apply(field), b.apply(field)));
    return Optional.of(new IntegerPolynomial(gcd.numerators()).in(x))
        .filter(d -> f.dividedBy(d).isPresent() && g.dividedBy(d).isPresent());
  }
}
