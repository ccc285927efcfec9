package eliminant.algebra;

import eliminant.internal.engine.modular.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Products and powers of polynomials. */
final class PolynomialProduct {
  private PolynomialProduct() {}

  static Polynomial of(Polynomial f, Polynomial g) {
    if (f.termCount() == 1 || g.termCount() == 1) {
      return f.termCount() == 1 ? byTerm(f, g) : byTerm(g, f);
    }
    return inTable(List.of(f), List.of(g));
  }

  static Polynomial sum(List<Polynomial> left, List<Polynomial> right) {
    if (left.size() != right.size()) {
      throw new AlgebraException("the two lists have unequal lengths");
    }
    // A few sorted lists are merged more quickly than a table is sorted.
    if (left.size() < 2 || (left.size() <= 4 && left.stream().allMatch(f -> f.termCount() <= 1))) {
      return Polynomial.sum(
          IntStream.range(0, left.size()).mapToObj(k -> left.get(k).times(right.get(k))).toList());
    }
    return inTable(left, right);
  }

  private static Polynomial inTable(List<Polynomial> left, List<Polynomial> right) {
    List<Symbol> symbols =
        Polynomial.symbolsOf(Stream.concat(left.stream(), right.stream()).toList());
    int[] degrees = new int[symbols.size()];
    BigInteger common = BigInteger.ONE;
    for (int k = 0; k < left.size(); k++) {
      int[] first = Packing.degrees(left.get(k), symbols);
      int[] second = Packing.degrees(right.get(k), symbols);
      Arrays.setAll(degrees, v -> Math.max(degrees[v], first[v] + second[v]));
      common = Integers.lcm(common, left.get(k).denominator().multiply(right.get(k).denominator()));
    }
    Arrays.stream(degrees).forEach(Limits::checkExponent);
    Packing packing = new Packing(symbols, degrees);
    List<PackedTerms> scaled = new ArrayList<>();
    for (int k = 0; k < left.size(); k++) {
      Polynomial f = left.get(k);
      scaled.add(
          packing.pack(f, common.divide(f.denominator().multiply(right.get(k).denominator()))));
    }
    List<PackedTerms> others = right.stream().map(packing::pack).toList();
    return packing.unpack(
        DenseProduct.sum(scaled, others, packing)
            .orElseGet(() -> TermTable.sum(scaled, others, packing)),
        common);
  }

  /** The only term of f, times g: the order of g's terms is kept. */
  private static Polynomial byTerm(Polynomial f, Polynomial g) {
    List<Symbol> symbols = Symbol.union(f.symbols(), g.symbols());
    Limits.checkpoint();
    int[] exponents = g.exponentsOver(symbols).clone();
    for (int v = 0; v < f.symbols().size(); v++) {
      int place = symbols.indexOf(f.symbols().get(v));
      for (int at = place; at < exponents.length; at += symbols.size()) {
        exponents[at] += f.exponent(0, v);
      }
    }
    BigInteger[] numerators = new BigInteger[g.termCount()];
    for (int j = 0; j < numerators.length; j++) {
      numerators[j] = f.numerator(0).multiply(g.numerator(j));
    }
    return Polynomial.ofSorted(
        symbols, exponents, numerators, f.denominator().multiply(g.denominator()));
  }

  static Polynomial power(Polynomial f, int exponent) {
    if (exponent < 0) {
      throw new AlgebraException("a polynomial has no negative exponent");
    }
    Limits.checkExponent(exponent);
    if (exponent <= 1) {
      return exponent == 0 ? Polynomial.ONE : f;
    }
    if (f.termCount() <= 1) {
      int[] exponents = f.exponentsOver(f.symbols()).clone();
      for (int v = 0; v < exponents.length; v++) {
        Limits.checkExponent((long) exponents[v] * exponent);
        exponents[v] *= exponent;
      }
      Rational number = f.leadingNumber().pow(exponent);
      return f.isZero()
          ? f
          : Polynomial.ofSorted(
              f.symbols(), exponents, new BigInteger[] {number.numerator()}, number.denominator());
    }
    double terms = checkSizeOfPower(f, exponent);
    if (f.termCount() == 2) {
      return binomial(f, exponent);
    }
    int[] degrees = Packing.degrees(f, f.symbols());
    Packing packing =
        new Packing(f.symbols(), Arrays.stream(degrees).map(d -> d * exponent).toArray());
    if (packing.box() <= 3 * terms) {
      Polynomial half = power(f, exponent / 2);
      return exponent % 2 == 0 ? of(half, half) : of(of(half, half), f);
    }
    // Squaring a sparse power costs more than multiplying it by the small base again and again.
    PackedTerms base = packing.pack(f);
    PackedTerms result = base;
    for (int k = 1; k < exponent; k++) {
      result = TermTable.sum(List.of(base), List.of(result), packing);
    }
    return packing.unpack(result, Rational.of(f.denominator()).pow(exponent).numerator());
  }

  /** A power of two terms, by the binomial theorem. */
  private static Polynomial binomial(Polynomial f, int n) {
    PolynomialBuilder result = new PolynomialBuilder(f.symbols());
    int[] exponents = new int[f.symbols().size()];
    BigInteger coefficient = f.numerator(0).pow(n);
    for (int k = 0; k <= n; k++) {
      Limits.checkpoint();
      Limits.checkBits(coefficient.bitLength());
      for (int v = 0; v < exponents.length; v++) {
        exponents[v] = (n - k) * f.exponent(0, v) + k * f.exponent(1, v);
      }
      result.add(coefficient, exponents);
      coefficient =
          coefficient
              .multiply(f.numerator(1).multiply(BigInteger.valueOf(n - k)))
              .divide(f.numerator(0).multiply(BigInteger.valueOf(k + 1L)));
    }
    return result.over(Rational.of(f.denominator()).pow(n).numerator());
  }

  /** Refuses at once a power whose estimated size exceeds a limit; gives its likely terms. */
  private static double checkSizeOfPower(Polynomial f, int exponent) {
    for (int degree : Packing.degrees(f, f.symbols())) {
      Limits.checkExponent((long) degree * exponent);
    }
    Limits.checkBits((f.numerator(0).abs().bitLength() - 1L) * exponent);
    // The power has at most as many terms as there are ways to pick its factors' terms, and as
    // there are monomials in its box or under its total degree. Without cancellation it is close.
    double box = 1;
    for (int degree : Packing.degrees(f, f.symbols())) {
      box *= (double) degree * exponent + 1;
    }
    double picks = choices(exponent, f.termCount() - 1);
    double simplex = choices((double) f.degree(f.symbols()) * exponent, f.symbols().size());
    double terms = Math.min(picks, Math.min(box, simplex));
    Limits.checkTerms((long) terms);
    return terms;
  }

  /** The binomial coefficient (n + k choose k). */
  private static double choices(double n, int k) {
    double count = 1;
    for (int i = 1; i <= k; i++) {
      count *= (n + i) / i;
    }
    return count;
  }
}
