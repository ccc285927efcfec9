package eliminant.algebra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A quotient of polynomials in lowest terms, whose denominator is a primitive part. */
public final class Quotient {
  public static final Quotient ZERO = of(Polynomial.ZERO);
  public static final Quotient ONE = of(Polynomial.ONE);

  private final Polynomial numerator;
  private final Polynomial denominator;

  private Quotient(Polynomial numerator, Polynomial denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Quotient of(long value) {
    return of(Polynomial.of(value));
  }

  public static Quotient of(Rational value) {
    return of(Polynomial.of(value));
  }

  public static Quotient of(Symbol symbol) {
    return of(Polynomial.of(symbol));
  }

  public static Quotient of(Polynomial polynomial) {
    return new Quotient(polynomial, Polynomial.ONE);
  }

  /** The quotient in lowest terms; refuses a zero denominator. */
  public static Quotient of(Polynomial numerator, Polynomial denominator) {
    if (denominator.isZero()) {
      throw new AlgebraException("division by zero");
    }
    Polynomial common = numerator.gcd(denominator);
    return ofCoprime(exactly(numerator, common), exactly(denominator, common));
  }

  private static Quotient ofCoprime(Polynomial numerator, Polynomial denominator) {
    if (numerator.isZero()) {
      return ZERO;
    }
    Rational scale = Rational.ONE.dividedBy(denominator.content());
    return new Quotient(numerator.times(scale), denominator.times(scale));
  }

  private static Polynomial exactly(Polynomial f, Polynomial divisor) {
    return f.dividedBy(divisor).orElseThrow();
  }

  /** Reads the explicit notation: integers, symbols, parentheses and {@code + - * / ^}. */
  public static Quotient parse(String text) {
    return NotationReader.read(text);
  }

  /** The sum of many quotients, in less than quadratic time. */
  public static Quotient sum(List<Quotient> parts) {
    int half = parts.size() / 2;
    if (half == 0) {
      return parts.isEmpty() ? ZERO : parts.get(0);
    }
    return sum(parts.subList(0, half)).plus(sum(parts.subList(half, parts.size())));
  }

  /** The polynomial in x with these coefficients of x^0, x^1 and so on. */
  public static Quotient fromCoefficients(List<Quotient> ascending, Symbol x) {
    List<Quotient> parts = new ArrayList<>();
    for (int k = 0; k < ascending.size(); k++) {
      parts.add(ascending.get(k).times(of(Polynomial.monomial(x, k))));
    }
    return sum(parts);
  }

  /** The least common multiple of the denominators. */
  public static Polynomial commonDenominator(Collection<Quotient> values) {
    Polynomial common = Polynomial.ONE;
    for (Quotient value : values) {
      if (!value.isPolynomial() && !value.denominator.equals(common)) {
        common = common.times(exactly(value.denominator, common.gcd(value.denominator)));
      }
    }
    return common;
  }

  public Polynomial numerator() {
    return numerator;
  }

  /** The denominator, which is 1 for a polynomial with rational coefficients. */
  public Polynomial denominator() {
    return denominator;
  }

  /** The symbols that occur, in order. */
  public List<Symbol> symbols() {
    return isPolynomial()
        ? numerator.symbols()
        : Polynomial.symbolsOf(List.of(numerator, denominator));
  }

  public boolean isZero() {
    return numerator.isZero();
  }

  public boolean isPolynomial() {
    return denominator.isConstant();
  }

  /** The value, if this is a number. */
  public Optional<Rational> asNumber() {
    return isPolynomial() && numerator.isConstant()
        ? Optional.of(numerator.leadingNumber())
        : Optional.empty();
  }

  /** The symbol, if this is nothing more. */
  public Optional<Symbol> asSymbol() {
    return symbols().stream().findFirst().filter(symbol -> equals(of(symbol)));
  }

  /** Refuses a quotient whose denominator holds x. */
  public void requirePolynomialIn(Symbol x) {
    if (denominator.symbols().contains(x)) {
      String text = toString();
      throw new AlgebraException(
          (text.length() <= 60 ? text : "this quotient") + " is not a polynomial in " + x,
          "multiply it by its denominator first");
    }
  }

  /** The degree of a polynomial in x; −1 for zero. */
  public int degree(Symbol x) {
    requirePolynomialIn(x);
    return numerator.degree(x);
  }

  /** The coefficients of x^0, x^1 and so on in a polynomial in x; none for zero. */
  public List<Quotient> coefficients(Symbol x) {
    requirePolynomialIn(x);
    return numerator.coefficients(x).stream().map(c -> of(c, denominator)).toList();
  }

  /** The coefficient of x^k in a polynomial in x. */
  public Quotient coefficient(Symbol x, int k) {
    requirePolynomialIn(x);
    return of(numerator.coefficient(x, k), denominator);
  }

  public Quotient plus(Quotient other) {
    if (denominator.equals(other.denominator)) {
      Polynomial sum = numerator.plus(other.numerator);
      return isPolynomial() ? of(sum) : of(sum, denominator);
    }
    // Only the gcd of the denominators can share a factor with the new numerator.
    Polynomial common = denominator.gcd(other.denominator);
    Polynomial mine = exactly(denominator, common);
    Polynomial sum =
        numerator.times(exactly(other.denominator, common)).plus(other.numerator.times(mine));
    Polynomial shared = sum.gcd(common);
    return ofCoprime(exactly(sum, shared), mine.times(exactly(other.denominator, shared)));
  }

  public Quotient minus(Quotient other) {
    return plus(other.negate());
  }

  public Quotient negate() {
    return new Quotient(numerator.negate(), denominator);
  }

  public Quotient times(Quotient other) {
    if (isPolynomial() && other.isPolynomial()) {
      return of(numerator.times(other.numerator));
    }
    Polynomial first = numerator.gcd(other.denominator);
    Polynomial second = other.numerator.gcd(denominator);
    return ofCoprime(
        exactly(numerator, first).times(exactly(other.numerator, second)),
        exactly(denominator, second).times(exactly(other.denominator, first)));
  }

  public Quotient dividedBy(Quotient other) {
    if (other.isZero()) {
      throw new AlgebraException("division by zero");
    }
    return times(ofCoprime(/* numerator= */ other.denominator, /* denominator= */ other.numerator));
  }

  /** This value to a whole power, which may be negative; 0^0 is 1. */
  public Quotient pow(int exponent) {
    Limits.checkExponent(exponent);
    return exponent < 0
        ? ONE.dividedBy(pow(-exponent))
        : new Quotient(numerator.pow(exponent), denominator.pow(exponent));
  }

  public Quotient derivative(Symbol x) {
    if (!denominator.symbols().contains(x)) {
      return of(numerator.derivative(x), denominator);
    }
    return of(
        numerator
            .derivative(x)
            .times(denominator)
            .minus(numerator.times(denominator.derivative(x))),
        denominator.pow(2));
  }

  /** Puts the values in place of their symbols, all at once; refuses a zero denominator. */
  public Quotient substitute(Map<Symbol, Quotient> values) {
    return substitute(numerator, values).dividedBy(substitute(denominator, values));
  }

  private static Quotient substitute(Polynomial f, Map<Symbol, Quotient> values) {
    Map<Symbol, Polynomial> plain = new HashMap<>();
    for (Symbol symbol : f.symbols()) {
      Quotient value = values.get(symbol);
      if (value != null && !value.isPolynomial()) {
        List<Polynomial> parts = f.coefficients(symbol);
        Quotient sum = ZERO;
        Polynomial scale = Polynomial.ONE;
        for (int k = parts.size() - 1; k >= 0; k--) {
          sum =
              sum.times(of(value.numerator))
                  .plus(substitute(parts.get(k), values).times(of(scale)));
          scale = k > 0 ? scale.times(value.denominator) : scale;
        }
        return sum.dividedBy(of(scale));
      }
      if (value != null) {
        plain.put(symbol, value.numerator);
      }
    }
    return of(f.substitute(plain));
  }

  /** The factors that are irreducible over the rationals, those below with negative exponents. */
  public Factorization factor() {
    return Factorization.of(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Quotient q
        && numerator.equals(q.numerator)
        && denominator.equals(q.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** The explicit notation: {@code (x + 1)/(2*y)}. */
  @Override
  public String toString() {
    return Notation.write(this);
  }
}
