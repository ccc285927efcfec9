package eliminant.algebra.internal;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Crt;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Newton;
import eliminant.internal.engine.modular.Primes;
import eliminant.internal.engine.modular.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Computes polynomial functions of integer polynomials from their values on a grid, modulo primes.
 *
 * <p>The grid has a point for each monomial within proven bounds on the degree in each symbol and
 * on the total degree. The primes cover a bound on the coefficients. So the results are certain.
 */
public final class Interpolation {
  /** The functions, on residues. It may overwrite them. */
  @FunctionalInterface
  public interface Kernel {
    long[] apply(Field field, long[] inputs);
  }

  /** Above this many symbols, only the results of dense inputs fill much of their grid. */
  private static final int DENSE_SYMBOLS = 3;

  /** The most points, and the most places in the box around them. */
  private static final double MOST_POINTS = 2e6;

  private static final double MOST_PLACES = 8e6;

  /** Newton's method is quadratic along each axis; this much takes a few seconds for a prime. */
  private static final double MOST_PRODUCTS = 4e9;

  private final List<Polynomial> inputs;
  private final List<Symbol> symbols;
  private final long[] sides;
  private final long total;
  private final double box;

  /** Prepares for inputs with integer coefficients, given a bound on the degree in some symbols. */
  public Interpolation(List<Polynomial> inputs, ToLongFunction<List<Symbol>> degreeBound) {
    this.inputs = inputs;
    symbols = Polynomial.symbolsOf(inputs);
    sides =
        symbols.isEmpty()
            ? new long[] {1}
            : symbols.stream()
                .mapToLong(x -> Math.max(0, degreeBound.applyAsLong(List.of(x))) + 1)
                .toArray();
    total = symbols.size() < 2 ? sides[0] - 1 : Math.max(0, degreeBound.applyAsLong(symbols));
    box = Arrays.stream(sides).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /**
   * A bound, in bits, on the length of a row of polynomials when every symbol has modulus 1.
   *
   * <p>By Hadamard's inequality the sum of these over the rows bounds a determinant on the torus,
   * and so bounds each of its coefficients.
   */
  public static double lengthInBits(List<Polynomial> row) {
    BigInteger squares = BigInteger.ZERO;
    for (Polynomial entry : row) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < entry.termCount(); i++) {
        sum = sum.add(entry.numerator(i).abs());
      }
      squares = squares.add(sum.multiply(sum));
    }
    return squares.bitLength() / 2.0;
  }

  /** Whether the grid is small enough to be worked through, for so many results. */
  public boolean isFeasible(int results) {
    double simplex = 1;
    for (int k = 1; k <= sides.length; k++) {
      simplex *= (double) (total + k) / k;
    }
    double values = results * Math.min(box, simplex);
    return box <= MOST_PLACES
        && values <= MOST_POINTS
        && values * Arrays.stream(sides).sum() <= MOST_PRODUCTS;
  }

  /** Whether this is likely to beat arithmetic on sparse polynomials. */
  public boolean isPreferable(int results) {
    double terms =
        inputs.stream()
            .filter(f -> !f.isZero())
            .mapToInt(Polynomial::termCount)
            .average()
            .orElse(0);
    return (symbols.size() <= DENSE_SYMBOLS || terms >= symbols.size()) && isFeasible(results);
  }

  /**
   * The polynomials whose values the kernel gives.
   *
   * @param bits a bound on the size of their coefficients
   * @param kernelCost roughly how many products one call of the kernel takes
   */
  public List<Polynomial> solve(double bits, double kernelCost, Kernel kernel) {
    Limits.checkBits((long) bits);
    List<Field> fields = Primes.covering((long) Math.ceil(bits));
    GridInputs prepared = new GridInputs(inputs, symbols);
    GridPoints grid =
        new GridPoints(Arrays.stream(sides).mapToInt(side -> (int) side).toArray(), total);
    List<long[][]> images =
        Workers.map(
            fields.size(),
            (double) grid.count()
                * fields.size()
                * (kernelCost + prepared.lastTerms() + Arrays.stream(sides).sum()),
            i -> image(fields.get(i), prepared, grid, kernel));
    Crt crt = new Crt(fields);
    List<Polynomial> results = new ArrayList<>();
    long[] residues = new long[fields.size()];
    for (int k = 0; k < images.get(0).length; k++) {
      PolynomialBuilder result = new PolynomialBuilder(symbols);
      for (int at = grid.count() - 1; at >= 0; at--) {
        long any = 0;
        for (int i = 0; i < residues.length; i++) {
          residues[i] = images.get(i)[k][at];
          any |= residues[i];
        }
        if (any != 0) {
          result.add(crt.lift(residues), grid.point(at));
        }
      }
      results.add(result.build());
    }
    return results;
  }

  /** The coefficients of each result modulo one prime. */
  private long[][] image(Field field, GridInputs prepared, GridPoints grid, Kernel kernel) {
    // Entry v has the terms in which the symbols before v have their values at the current point.
    long[][] terms = new long[sides.length + 1][];
    terms[0] = prepared.terms(field);
    long[][] values = {};
    for (int at = 0; at < grid.count(); at++) {
      Limits.checkpoint();
      int[] point = grid.point(at);
      int changed = point.length - 1;
      while (changed > 0 && point[changed] == 0) {
        changed--;
      }
      for (int v = changed; v < point.length; v++) {
        terms[v + 1] =
            prepared.at(field, terms[v], v, field.powers(field.of(point[v]), prepared.degree(v)));
      }
      long[] results = kernel.apply(field, terms[point.length]);
      values = at == 0 ? new long[results.length][grid.count()] : values;
      for (int k = 0; k < results.length; k++) {
        values[k][at] = results[k];
      }
    }
    for (long[] result : values) {
      grid.alongLines(result, line -> Newton.toDifferences(field, line));
      grid.alongLines(result, line -> Newton.toPowers(field, line));
    }
    return values;
  }
}
