package eliminant.algebra.internal.factors;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.RandomPoint;
import eliminant.algebra.internal.UnluckyPrime;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import eliminant.internal.engine.modular.Integers;
import eliminant.internal.engine.modular.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * Greatest common divisors, from images modulo primes.
 *
 * <p>A common factor keeps its degree in x wherever f does, so one image in each letter bounds the
 * degrees of the gcd. A common divisor that reaches those bounds is the gcd: the result is certain,
 * whatever the primes and points.
 */
public final class Gcd {
  private Gcd() {}

  /** The gcd over the rationals, as a primitive part; 0 if both are zero. */
  public static Polynomial of(Polynomial f, Polynomial g) {
    if (f.isZero() || g.isZero()) {
      return (f.isZero() ? g : f).primitivePart();
    }
    if (Collections.disjoint(f.symbols(), g.symbols())) {
      return Polynomial.ONE;
    }
    if (f.termCount() > g.termCount()) {
      return of(g, f);
    }
    Polynomial monomial = Polynomial.ONE;
    for (Symbol x : f.symbols()) {
      int exponent = Math.min(Exponents.lowest(f, x), Exponents.lowest(g, x));
      monomial = exponent == 0 ? monomial : monomial.times(Polynomial.monomial(x, exponent));
    }
    if (f.termCount() == 1) {
      return monomial;
    }
    // These changes of the monomials leave the numerators, which is all that is read below.
    Polynomial first = Exponents.withoutMonomial(f);
    Polynomial second = Exponents.withoutMonomial(g);
    Map<Symbol, Integer> strides = Exponents.strides(first, second);
    Polynomial a = Exponents.deflated(first, strides);
    Polynomial b = Exponents.deflated(second, strides);
    Polynomial gcd = Divisors.attempts(k -> attempt(a, b, k));
    return Exponents.inflated(gcd, strides).times(monomial).primitivePart();
  }

  private static Optional<Polynomial> attempt(Polynomial f, Polynomial g, int attempt) {
    Random random = new Random(attempt);
    List<Symbol> letters = Polynomial.symbolsOf(List.of(f, g));
    int[] bounds = degreeBounds(f, g, letters, Primes.get(attempt), random);
    if (Arrays.stream(bounds).allMatch(bound -> bound == 0)) {
      return Optional.of(Polynomial.ONE);
    }
    Polynomial primitive = f.primitivePart();
    // Whichever is smaller is interpolated: the gcd, or the quotient of f by it.
    int[] rest = new int[bounds.length];
    Arrays.setAll(rest, v -> f.degree(letters.get(v)) - bounds[v]);
    if (Arrays.stream(rest).allMatch(degree -> degree == 0)) {
      return g.dividedBy(primitive).map(quotient -> primitive);
    }
    boolean quotient = Arrays.stream(rest).sum() < Arrays.stream(bounds).sum();
    int[] wanted = quotient ? rest : bounds;
    List<Symbol> order =
        letters.stream().sorted(Comparator.comparingInt(x -> -wanted[letters.indexOf(x)])).toList();
    int[] degrees = order.stream().mapToInt(x -> wanted[letters.indexOf(x)]).toArray();
    BigInteger lead = Divisors.leading(primitive, order);
    List<Function<Field, SparseImage>> inputs =
        List.of(SparseImage.of(primitive, order), SparseImage.of(g, order));
    return Divisors.lift(
        primitive,
        order,
        quotient ? lead : Integers.gcd(lead, Divisors.leading(g, order)),
        attempt,
        field ->
            image(inputs.stream().map(in -> in.apply(field)).toList(), quotient, degrees, random),
        found ->
            primitive
                .dividedBy(found.get(0))
                .map(other -> quotient ? other : found.get(0))
                .filter(gcd -> g.dividedBy(gcd).isPresent()));
  }

  /** The gcd, or the quotient of the first input by it, which must have the given degrees. */
  private static List<SparseImage> image(
      List<SparseImage> inputs, boolean quotient, int[] degrees, Random random) {
    Field field = inputs.get(0).field;
    FieldPolynomials ring = new FieldPolynomials(field);
    List<SparseImage> found =
        Zippel.divisors(
            inputs,
            Zippel.point(field, degrees.length, random),
            (int) Arrays.stream(degrees).filter(degree -> degree > 0).count(),
            inX -> {
              long[] gcd = ring.gcd(inX.get(0), inX.get(1));
              return List.of(quotient ? ring.quotient(inX.get(0), gcd) : gcd);
            },
            (letter, pair, known) ->
                List.of(
                    pair.get(0)
                        .gcd(pair.get(1), quotient, degrees[letter], field.of(random.nextLong()))),
            random);
    for (int v = 0; v < degrees.length; v++) {
      UnluckyPrime.unless(found.get(0).degree(v) == degrees[v]);
    }
    return found;
  }

  /** For each letter, a bound on the degree of the gcd that is nearly always reached. */
  private static int[] degreeBounds(
      Polynomial f, Polynomial g, List<Symbol> letters, Field field, Random random) {
    RandomPoint point = new RandomPoint(field, random);
    long[] first = point.terms(f);
    long[] second = point.terms(g);
    int[] bounds = new int[letters.size()];
    for (int v = 0; v < bounds.length; v++) {
      Symbol x = letters.get(v);
      if (f.symbols().contains(x) && g.symbols().contains(x)) {
        long[] a = inLetter(field, f, first, x);
        bounds[v] = new FieldPolynomials(field).gcd(inLetter(field, g, second, x), a).length - 1;
      }
    }
    return bounds;
  }

  /** The polynomial in s that f becomes where x is s times its value at the point. */
  private static long[] inLetter(Field field, Polynomial f, long[] terms, Symbol x) {
    int place = f.symbols().indexOf(x);
    long[] image = new long[f.degree(x) + 1];
    for (int i = 0; i < terms.length; i++) {
      image[f.exponent(i, place)] = field.add(image[f.exponent(i, place)], terms[i]);
    }
    UnluckyPrime.unless(image[image.length - 1] != 0);
    return image;
  }
}
