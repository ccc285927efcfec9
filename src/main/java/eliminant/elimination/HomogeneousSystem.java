package eliminant.elimination;

import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * As many homogeneous polynomials as letters, with their degrees, which a zero one also has. Their
 * coefficients are polynomials in other letters.
 */
record HomogeneousSystem(List<Polynomial> forms, List<Integer> degrees, List<Symbol> letters) {
  /** Up to this order the minors of the matrix can be expanded, whatever its letters. */
  private static final int SMALL_ORDER = 14;

  /** A larger one is evaluated on a grid, which takes about a second for so many products. */
  private static final double CHEAP_GRID = 1e9;

  /** Polynomials that are not zero, made homogeneous in the unknowns by a new, last letter. */
  static HomogeneousSystem of(List<Polynomial> polynomials, List<Symbol> unknowns) {
    List<Symbol> letters = new ArrayList<>(unknowns);
    letters.add(fresh(polynomials, unknowns, 1).get(0));
    List<Polynomial> forms = new ArrayList<>();
    for (Polynomial f : polynomials) {
      int degree = f.degree(unknowns);
      List<Polynomial> terms = new ArrayList<>();
      byMonomial(f, unknowns)
          .forEach(
              (exponents, coefficient) -> {
                List<Integer> whole = new ArrayList<>(exponents);
                whole.add(degree - exponents.stream().mapToInt(e -> e).sum());
                terms.add(coefficient.times(monomial(whole, letters)));
              });
      forms.add(Polynomial.sum(terms));
    }
    return new HomogeneousSystem(
        forms, polynomials.stream().map(f -> f.degree(unknowns)).toList(), letters);
  }

  /** Letters that are neither in the polynomials nor taken. */
  static List<Symbol> fresh(List<Polynomial> polynomials, List<Symbol> taken, int count) {
    List<Symbol> all = new ArrayList<>(Polynomial.symbolsOf(polynomials));
    all.addAll(taken);
    for (int i = 0; i < count; i++) {
      all.add(Symbol.fresh(all));
    }
    return all.subList(all.size() - count, all.size());
  }

  /** The coefficient of each monomial in the letters that occurs in f, by its exponents. */
  static Map<List<Integer>, Polynomial> byMonomial(Polynomial f, List<Symbol> letters) {
    Map<List<Integer>, Polynomial> parts = Map.of(List.of(), f);
    for (Symbol x : letters) {
      Map<List<Integer>, Polynomial> finer = new HashMap<>();
      parts.forEach(
          (exponents, part) -> {
            List<Polynomial> coefficients = part.coefficients(x);
            for (int k = 0; k < coefficients.size(); k++) {
              if (!coefficients.get(k).isZero()) {
                finer.put(joined(exponents, List.of(k)), coefficients.get(k));
              }
            }
          });
      parts = finer;
    }
    return parts;
  }

  static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static Polynomial monomial(List<Integer> exponents, List<Symbol> letters) {
    PolynomialBuilder builder = new PolynomialBuilder(letters);
    builder.add(BigInteger.ONE, exponents.stream().mapToInt(e -> e).toArray());
    return builder.build();
  }

  int size() {
    return forms.size();
  }

  /** All but one of the forms, where the last letter is zero: their terms of highest degree. */
  HomogeneousSystem atInfinity(int omitted) {
    int[] kept = IntStream.range(0, size()).filter(i -> i != omitted).toArray();
    Symbol last = letters.get(size() - 1);
    return new HomogeneousSystem(
        Arrays.stream(kept).mapToObj(i -> forms.get(i).coefficient(last, 0)).toList(),
        Arrays.stream(kept).mapToObj(degrees::get).toList(),
        letters.subList(0, size() - 1));
  }

  /** Each form, times the first number, plus the power of its own letter times the second. */
  private HomogeneousSystem mixed(Polynomial own, Polynomial powers) {
    List<Polynomial> mixed = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      Polynomial power = Polynomial.monomial(letters.get(i), degrees.get(i));
      mixed.add(forms.get(i).times(own).plus(power.times(powers)));
    }
    return new HomogeneousSystem(mixed, degrees, letters);
  }

  /** The degree of the resultant in the coefficients of one form. */
  int degreeIn(int form) {
    long product = 1;
    for (int i = 0; i < size(); i++) {
      product = Math.min(Integer.MAX_VALUE, i == form ? product : product * degrees.get(i));
    }
    return (int) product;
  }

  /** Whether the resultant is cheap enough to be tried before a Gröbner basis. */
  boolean isCheap() {
    if (degrees.contains(0)) {
      return false;
    }
    double order = HybridMatrix.orderBound(degrees);
    double products = order * order * order;
    for (Symbol x : Polynomial.symbolsOf(forms)) {
      if (!letters.contains(x)) {
        products *=
            1
                + IntStream.range(0, size())
                    .mapToDouble(i -> (double) degreeIn(i) * forms.get(i).degree(x))
                    .sum();
      }
    }
    return order <= SMALL_ORDER || products <= CHEAP_GRID;
  }

  /** Macaulay's resultant, which is 1 for the powers of the letters. */
  Polynomial resultant() {
    if (forms.contains(Polynomial.ZERO)) {
      return Polynomial.ZERO;
    }
    int constant = degrees.indexOf(0);
    if (constant >= 0) {
      return forms.get(constant).pow(degreeIn(constant));
    }
    Polynomial signed = new HybridMatrix(this).quotient().orElseGet(this::inTheLimit);
    return signed.times(
        new HybridMatrix(mixed(Polynomial.ZERO, Polynomial.ONE)).quotient().orElseThrow());
  }

  /** Adding s times the powers of the letters makes the extraneous factor monic in s. */
  private Polynomial inTheLimit() {
    Symbol s = fresh(forms, letters, 1).get(0);
    return new HybridMatrix(mixed(Polynomial.ONE, Polynomial.of(s)))
        .quotient()
        .orElseThrow()
        .coefficient(s, 0);
  }
}
