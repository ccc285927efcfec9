package eliminant.algebra;

import eliminant.algebra.internal.factors.Gcd;
import eliminant.internal.engine.modular.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over the rationals in any symbols.
 *
 * <p>It is held as integer terms over one positive denominator, in descending lexicographic order
 * of the exponents of {@link #symbols()}. Equal polynomials are held alike.
 */
public final class Polynomial {
  public static final Polynomial ZERO =
      new Polynomial(List.of(), new int[0], new BigInteger[0], BigInteger.ONE);
  public static final Polynomial ONE = of(1);

  private final List<Symbol> symbols;
  private final int width;
  private final int[] exponents;
  private final BigInteger[] numerators;
  private final BigInteger denominator;

  private Polynomial(
      List<Symbol> symbols, int[] exponents, BigInteger[] numerators, BigInteger denominator) {
    this.symbols = symbols;
    width = symbols.size();
    this.exponents = exponents;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Takes over sorted, distinct, non-zero terms; drops unused symbols and common factors. */
  static Polynomial ofSorted(
      List<Symbol> symbols, int[] exponents, BigInteger[] numerators, BigInteger denominator) {
    if (numerators.length == 0) {
      return ZERO;
    }
    Limits.checkTerms(numerators.length);
    BigInteger common = denominator;
    for (int i = 0; i < numerators.length && !common.equals(BigInteger.ONE); i++) {
      common = Integers.gcd(common, numerators[i]);
    }
    boolean cancels = !common.equals(BigInteger.ONE);
    int width = symbols.size();
    int[] degrees = new int[width];
    for (int i = 0; i < numerators.length; i++) {
      if (cancels) {
        numerators[i] = numerators[i].divide(common);
      }
      Limits.checkBits(numerators[i].bitLength());
      for (int v = 0; v < width; v++) {
        degrees[v] = Math.max(degrees[v], exponents[i * width + v]);
      }
    }
    List<Symbol> used = symbols;
    for (int v = width - 1; v >= 0; v--) {
      Limits.checkExponent(degrees[v]);
      if (degrees[v] == 0) {
        used = used.size() == width ? new ArrayList<>(used) : used;
        used.remove(v);
      }
    }
    BigInteger lowest = cancels ? denominator.divide(common) : denominator;
    Limits.checkBits(lowest.bitLength());
    return new Polynomial(
        List.copyOf(used),
        used.size() == width ? exponents : project(exponents, numerators.length, symbols, used),
        numerators,
        lowest);
  }

  private static int[] project(int[] exponents, int count, List<Symbol> from, List<Symbol> to) {
    int[] projected = new int[count * to.size()];
    for (int v = 0; v < to.size(); v++) {
      int source = from.indexOf(to.get(v));
      for (int i = 0; source >= 0 && i < count; i++) {
        projected[i * to.size() + v] = exponents[i * from.size() + source];
      }
    }
    return projected;
  }

  public static Polynomial of(long value) {
    return of(Rational.of(value));
  }

  public static Polynomial of(BigInteger value) {
    return of(Rational.of(value));
  }

  public static Polynomial of(Rational value) {
    return value.isZero()
        ? ZERO
        : new Polynomial(
            List.of(), new int[0], new BigInteger[] {value.numerator()}, value.denominator());
  }

  public static Polynomial of(Symbol symbol) {
    return monomial(symbol, 1);
  }

  /** The symbol to a non-negative power. */
  public static Polynomial monomial(Symbol symbol, int exponent) {
    if (exponent < 0) {
      throw new AlgebraException("a polynomial has no negative exponent");
    }
    return ofSorted(
        List.of(symbol), new int[] {exponent}, new BigInteger[] {BigInteger.ONE}, BigInteger.ONE);
  }

  /** Reads the explicit notation of {@link #toString()}. */
  public static Polynomial parse(String text) {
    Quotient value = Quotient.parse(text);
    if (!value.isPolynomial()) {
      throw new AlgebraException(text + " is not a polynomial");
    }
    return value.numerator();
  }

  /** The polynomial with these coefficients of x^0, x^1 and so on. */
  public static Polynomial fromCoefficients(List<Polynomial> ascending, Symbol x) {
    List<Polynomial> parts = new ArrayList<>();
    for (int k = 0; k < ascending.size(); k++) {
      parts.add(ascending.get(k).times(monomial(x, k)));
    }
    return sum(parts);
  }

  /** The sum of many polynomials, in less than quadratic time. */
  public static Polynomial sum(List<Polynomial> parts) {
    int half = parts.size() / 2;
    if (half == 0) {
      return parts.isEmpty() ? ZERO : parts.get(0);
    }
    return sum(parts.subList(0, half)).plus(sum(parts.subList(half, parts.size())));
  }

  /** The sum of the products of corresponding items, with none of them formed by itself. */
  public static Polynomial sumOfProducts(List<Polynomial> left, List<Polynomial> right) {
    return PolynomialProduct.sum(left, right);
  }

  /** The symbols that occur in any of the polynomials, in order. */
  public static List<Symbol> symbolsOf(Collection<Polynomial> polynomials) {
    TreeSet<Symbol> all = new TreeSet<>();
    polynomials.forEach(p -> all.addAll(p.symbols));
    return List.copyOf(all);
  }

  /** The symbols that occur, in order. */
  public List<Symbol> symbols() {
    return symbols;
  }

  public int termCount() {
    return numerators.length;
  }

  /** The exponent, in the given term, of the symbol at the given place of {@link #symbols()}. */
  public int exponent(int term, int place) {
    return exponents[term * width + place];
  }

  /** The coefficient of the given term, times {@link #denominator()}. */
  public BigInteger numerator(int term) {
    return numerators[term];
  }

  /** The least common denominator of the coefficients. */
  public BigInteger denominator() {
    return denominator;
  }

  /** The terms in the order in which they are written, which is not that of the indexed ones. */
  public List<Term> terms() {
    return Notation.terms(this);
  }

  /** The coefficient of each indexed term. */
  List<Rational> numbers() {
    return termCount() == 1
        ? List.of(leadingNumber())
        : Rational.over(Arrays.asList(numerators), denominator);
  }

  /** The exponents over a superset of the symbols, term after term; callers must not write. */
  int[] exponentsOver(List<Symbol> all) {
    return all.size() == width ? exponents : project(exponents, termCount(), symbols, all);
  }

  public boolean isZero() {
    return numerators.length == 0;
  }

  public boolean isConstant() {
    return symbols.isEmpty();
  }

  /** The coefficient of the first indexed term, and so the value of a constant; 0 for zero. */
  public Rational leadingNumber() {
    return isZero()
        ? Rational.ZERO
        : termCount() == 1
            ? new Rational(numerators[0], denominator)
            : Rational.of(numerators[0], denominator);
  }

  /** The degree in x; −1 for zero. */
  public int degree(Symbol x) {
    int place = symbols.indexOf(x);
    int degree = isZero() ? -1 : 0;
    for (int at = place; place >= 0 && at < exponents.length; at += width) {
      degree = Math.max(degree, exponents[at]);
    }
    return degree;
  }

  /** The total degree in the given symbols; −1 for zero. */
  public int degree(Collection<Symbol> letters) {
    int[] places = letters.stream().mapToInt(symbols::indexOf).distinct().toArray();
    int degree = -1;
    for (int i = 0; i < termCount(); i++) {
      int sum = 0;
      for (int place : places) {
        sum += place < 0 ? 0 : exponent(i, place);
      }
      degree = Math.max(degree, sum);
    }
    return degree;
  }

  /** The coefficients of x^0, x^1 and so on up to the degree; none for zero. */
  public List<Polynomial> coefficients(Symbol x) {
    int place = symbols.indexOf(x);
    if (place < 0) {
      return isZero() ? List.of() : List.of(this);
    }
    int[] counts = new int[degree(x) + 1];
    for (int i = 0; i < termCount(); i++) {
      counts[exponent(i, place)]++;
    }
    int[][] rests = new int[counts.length][];
    BigInteger[][] numbers = new BigInteger[counts.length][];
    Arrays.setAll(rests, k -> new int[counts[k] * width]);
    Arrays.setAll(numbers, k -> new BigInteger[counts[k]]);
    for (int i = termCount() - 1; i >= 0; i--) {
      int k = exponent(i, place);
      int at = --counts[k];
      System.arraycopy(exponents, i * width, rests[k], at * width, width);
      rests[k][at * width + place] = 0;
      numbers[k][at] = numerators[i];
    }
    Polynomial[] all = new Polynomial[counts.length];
    Arrays.setAll(all, k -> ofSorted(symbols, rests[k], numbers[k], denominator));
    return List.of(all);
  }

  /** The coefficient of x^k. */
  public Polynomial coefficient(Symbol x, int k) {
    int place = symbols.indexOf(x);
    if (place < 0) {
      return k == 0 ? this : ZERO;
    }
    int[] terms = IntStream.range(0, termCount()).filter(i -> exponent(i, place) == k).toArray();
    int[] rests = new int[terms.length * width];
    Arrays.setAll(rests, at -> at % width == place ? 0 : exponent(terms[at / width], at % width));
    return ofSorted(
        symbols,
        rests,
        Arrays.stream(terms).mapToObj(i -> numerators[i]).toArray(BigInteger[]::new),
        denominator);
  }

  public Polynomial plus(Polynomial other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return isConstant() && other.isConstant()
        ? of(leadingNumber().plus(other.leadingNumber()))
        : PolynomialSum.of(this, other);
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.negate());
  }

  public Polynomial negate() {
    BigInteger[] negated = new BigInteger[termCount()];
    for (int i = 0; i < negated.length; i++) {
      negated[i] = numerators[i].negate();
    }
    return new Polynomial(symbols, exponents, negated, denominator);
  }

  public Polynomial times(Rational factor) {
    if (isZero() || factor.isZero() || factor.equals(Rational.ONE)) {
      return factor.isZero() ? ZERO : this;
    }
    Limits.checkpoint();
    // Each denominator can cancel only against the other's numerators.
    Polynomial reduced =
        factor.isInteger()
            ? this
            : ofSorted(symbols, exponents, numerators.clone(), factor.denominator());
    Rational across = Rational.of(factor.numerator(), denominator);
    BigInteger[] scaled = new BigInteger[termCount()];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = reduced.numerators[i].multiply(across.numerator());
      Limits.checkBits(scaled[i].bitLength());
    }
    BigInteger below =
        factor.isInteger()
            ? across.denominator()
            : across.denominator().multiply(reduced.denominator);
    Limits.checkBits(below.bitLength());
    return new Polynomial(symbols, exponents, scaled, below);
  }

  public Polynomial times(Polynomial other) {
    if (isConstant() || other.isConstant()) {
      return isConstant() ? other.times(leadingNumber()) : times(other.leadingNumber());
    }
    return PolynomialProduct.of(this, other);
  }

  /** This polynomial to a non-negative power; 0^0 is 1. */
  public Polynomial pow(int exponent) {
    return PolynomialProduct.power(this, exponent);
  }

  /** The quotient by a non-zero divisor, if the division leaves nothing over. */
  public Optional<Polynomial> dividedBy(Polynomial divisor) {
    if (divisor.isConstant()) {
      return Optional.of(times(Rational.ONE.dividedBy(divisor.leadingNumber())));
    }
    return isZero() ? Optional.of(ZERO) : PolynomialDivision.exact(this, divisor);
  }

  /** The number c such that this is c times {@link #primitivePart()}. */
  public Rational content() {
    BigInteger common = BigInteger.ZERO;
    for (int i = 0; i < termCount() && !common.equals(BigInteger.ONE); i++) {
      common = Integers.gcd(common, numerators[i]);
    }
    boolean negative = !isZero() && numerators[Notation.firstWritten(this)].signum() < 0;
    return Rational.of(negative ? common.negate() : common, denominator);
  }

  /** The multiple with coprime integer coefficients, the first written one positive; 0 for zero. */
  public Polynomial primitivePart() {
    return isZero() ? ZERO : times(Rational.ONE.dividedBy(content()));
  }

  /** The greatest common divisor over the rationals, as a primitive part; 0 if both are zero. */
  public Polynomial gcd(Polynomial other) {
    return Gcd.of(this, other);
  }

  /** The factors that are irreducible over the rationals. */
  public Factorization factor() {
    return Factorization.of(Quotient.of(this));
  }

  public Polynomial derivative(Symbol x) {
    int place = symbols.indexOf(x);
    int[] kept = new int[exponents.length];
    List<BigInteger> numbers = new ArrayList<>();
    for (int i = 0; place >= 0 && i < termCount(); i++) {
      if (exponent(i, place) > 0) {
        System.arraycopy(exponents, i * width, kept, numbers.size() * width, width);
        kept[numbers.size() * width + place]--;
        numbers.add(numerators[i].multiply(BigInteger.valueOf(exponent(i, place))));
      }
    }
    return ofSorted(
        symbols,
        Arrays.copyOf(kept, numbers.size() * width),
        numbers.toArray(BigInteger[]::new),
        denominator);
  }

  /** Puts the values in place of their symbols, all at once. */
  public Polynomial substitute(Map<Symbol, Polynomial> values) {
    return PolynomialSubstitution.of(this, values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Polynomial p
            && Arrays.equals(exponents, p.exponents)
            && denominator.equals(p.denominator)
            && Arrays.equals(numerators, p.numerators)
            && symbols.equals(p.symbols));
  }

  @Override
  public int hashCode() {
    return 31 * (31 * symbols.hashCode() + Arrays.hashCode(exponents))
        + Arrays.hashCode(numerators);
  }

  /** The explicit notation: {@code 3*a*x^2/4 - 1/2}. */
  @Override
  public String toString() {
    return Notation.write(this);
  }
}
