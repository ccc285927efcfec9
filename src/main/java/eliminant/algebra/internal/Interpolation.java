package eliminant.algebra.internal;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Crt;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Integers;
import eliminant.internal.engine.modular.Newton;
import eliminant.internal.engine.modular.Primes;
import eliminant.internal.engine.modular.Workers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Computes a polynomial function of integer polynomials from its values on a grid, modulo primes.
 *
 * <p>The grid and the primes cover proven bounds on the result, so the result is certain.
 */
public final class Interpolation {
  /** The function, on residues. It may overwrite them. */
  @FunctionalInterface
  public interface Kernel {
    long apply(Field field, long[] inputs);
  }

  /** Above this many symbols the results met in practice fill little of their box. */
  private static final int DENSE_SYMBOLS = 3;

  private static final double MOST_POINTS = 2e6;

  /** Newton's method is quadratic along each axis; this much takes a few seconds for a prime. */
  private static final double MOST_PRODUCTS = 4e9;

  private final List<Polynomial> inputs;
  private final List<Symbol> symbols;
  private final long[] sides;
  private final double points;

  /** For each term of the inputs: its input, its coefficient, and its exponent in each symbol. */
  private final int[] owners;

  private final long[][] digits;
  private final int[][] exponents;

  /** Prepares for inputs with integer coefficients, given a bound on the result's degrees. */
  public Interpolation(List<Polynomial> inputs, ToLongFunction<Symbol> degreeBound) {
    this.inputs = inputs;
    symbols = Polynomial.symbolsOf(inputs);
    sides = symbols.stream().mapToLong(x -> Math.max(0, degreeBound.applyAsLong(x)) + 1).toArray();
    points = Arrays.stream(sides).asDoubleStream().reduce(1, (a, b) -> a * b);
    int count = inputs.stream().mapToInt(Polynomial::termCount).sum();
    owners = new int[count];
    digits = new long[count][];
    exponents = new int[symbols.size()][count];
    int term = 0;
    for (int owner = 0; owner < inputs.size(); owner++) {
      Polynomial input = inputs.get(owner);
      for (int v = 0; v < input.symbols().size(); v++) {
        int[] column = exponents[symbols.indexOf(input.symbols().get(v))];
        for (int i = 0; i < input.termCount(); i++) {
          column[term + i] = input.exponent(i, v);
        }
      }
      for (int i = 0; i < input.termCount(); i++) {
        owners[term] = owner;
        digits[term++] = Integers.digits(input.numerator(i));
      }
    }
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

  /** Whether the grid is small enough to be worked through. */
  public boolean isFeasible() {
    return points <= MOST_POINTS && points * Arrays.stream(sides).sum() <= MOST_PRODUCTS;
  }

  /** Whether this is likely to beat arithmetic on sparse polynomials. */
  public boolean isPreferable() {
    return symbols.size() <= DENSE_SYMBOLS && isFeasible();
  }

  /**
   * The polynomial whose values the kernel gives.
   *
   * @param bits a bound on the size of its coefficients
   * @param kernelCost roughly how many products one call of the kernel takes
   */
  public Polynomial solve(double bits, double kernelCost, Kernel kernel) {
    Limits.checkBits((long) bits);
    List<Field> fields = Primes.covering((long) Math.ceil(bits));
    double work = points * fields.size();
    List<long[]> images =
        Workers.map(
            fields.size(),
            work * (kernelCost + owners.length + Arrays.stream(sides).sum()),
            i -> image(fields.get(i), kernel));
    Crt crt = new Crt(fields);
    PolynomialBuilder result = new PolynomialBuilder(symbols);
    long[] residues = new long[fields.size()];
    for (int at = 0; at < points; at++) {
      for (int i = 0; i < residues.length; i++) {
        residues[i] = images.get(i)[at];
      }
      if (Arrays.stream(residues).anyMatch(residue -> residue != 0)) {
        result.add(crt.lift(residues), monomialAt(at));
      }
    }
    return result.build();
  }

  private int[] monomialAt(int at) {
    int[] monomial = new int[sides.length];
    long rest = at;
    for (int v = sides.length - 1; v >= 0; v--) {
      monomial[v] = (int) (rest % sides[v]);
      rest /= sides[v];
    }
    return monomial;
  }

  /** The coefficients of the result modulo one prime, the last symbol running fastest. */
  private long[] image(Field field, Kernel kernel) {
    long[] terms = new long[owners.length];
    Arrays.setAll(terms, i -> field.ofDigits(digits[i]));
    long[] grid = new long[(int) points];
    evaluate(field, kernel, terms, 0, grid, 0);
    int stride = 1;
    for (int v = sides.length - 1; v >= 0; v--) {
      long[] line = new long[(int) sides[v]];
      for (int block = 0; block < grid.length; block += stride * line.length) {
        for (int start = block; start < block + stride; start++) {
          interpolateLine(field, grid, start, stride, line);
        }
      }
      stride *= line.length;
    }
    return grid;
  }

  /** Fills the part of the grid whose first v coordinates are already in the terms. */
  private void evaluate(Field field, Kernel kernel, long[] terms, int v, long[] grid, int at) {
    if (v == sides.length) {
      Limits.checkpoint();
      long[] values = new long[inputs.size()];
      for (int i = 0; i < terms.length; i++) {
        values[owners[i]] = field.add(values[owners[i]], terms[i]);
      }
      grid[at] = kernel.apply(field, values);
      return;
    }
    int[] column = exponents[v];
    int highest = Arrays.stream(column).max().orElse(0);
    long[] scaled = new long[terms.length];
    for (int node = 0; node < sides[v]; node++) {
      long[] powers = field.powers(field.of(node), highest);
      for (int i = 0; i < terms.length; i++) {
        scaled[i] = field.multiply(terms[i], powers[column[i]]);
      }
      evaluate(field, kernel, scaled, v + 1, grid, at * (int) sides[v] + node);
    }
  }

  private static void interpolateLine(
      Field field, long[] grid, int start, int stride, long[] line) {
    for (int i = 0; i < line.length; i++) {
      line[i] = grid[start + i * stride];
    }
    Newton.interpolate(field, line);
    for (int i = 0; i < line.length; i++) {
      grid[start + i * stride] = line[i];
    }
  }
}
