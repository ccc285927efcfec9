package eliminant.internal.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.algebra.Limits;
import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.Digest;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Workers;
import eliminant.internal.support.hash.Sha256;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;

/**
 * A 61-bit prime and a value modulo it for every symbol, all drawn from a hash of a claim.
 *
 * <p>The claim includes the result, so a result cannot be fitted to the sample that will test it;
 * and the same claim always meets the same samples, so builds repeat.
 */
public final class Sample {
  /** How a reader is told of a check made by {@link #test}. */
  public static final String WORDING = "at two pseudo-random points, modulo two 61-bit primes";

  private static final int ROUNDS = 2;
  private static final int MOST_DRAWS = 12;

  /** The sample meets a zero that the general point does not, so it shows nothing. */
  public static final class Unlucky extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What vanished, as a clause that serves as the reason if it vanishes in every sample. */
    public Unlucky(String what) {
      super(what);
    }
  }

  private final MessageDigest sha = Sha256.digest();
  private final byte[] digest;
  private final int draw;
  private final int step;
  private final Field field;
  private final Map<Symbol, Long> values = new HashMap<>();

  private Sample(byte[] digest, int draw) {
    this.digest = digest;
    this.draw = draw;
    step = 0;
    long candidate;
    int attempt = 0;
    do {
      candidate = (word("prime " + attempt++) >>> 4) | (1L << (Field.BITS - 1)) | 1;
    } while (!Primality.holds(candidate));
    field = new Field(candidate);
  }

  /**
   * Runs a check on two samples of the claim, drawing again whenever it throws {@link Unlucky}.
   *
   * @param claim the inputs and the result: values, matrices, lists, or anything with a stable text
   * @param check throws {@link Rejection} if the claim fails in the sample
   */
  public static void test(List<?> claim, Consumer<Sample> check) {
    test(claim, 0, check);
  }

  /**
   * The same for a check that may run in both samples at once.
   *
   * @param cost roughly how many word products it takes in one
   */
  public static void test(List<?> claim, double cost, Consumer<Sample> check) {
    byte[] digest = Digest.of(claim);
    Workers.map(ROUNDS, ROUNDS * cost, round -> passingDraw(digest, round, check));
  }

  /** The sample with the given number, for a proof that any sample serves. */
  public static Sample drawn(List<?> claim, int draw) {
    return new Sample(Digest.of(claim), draw);
  }

  private static int passingDraw(byte[] digest, int round, Consumer<Sample> check) {
    for (int draw = round; ; draw += ROUNDS) {
      try {
        check.accept(new Sample(digest, draw));
        return draw;
      } catch (Unlucky e) {
        if (draw >= MOST_DRAWS) {
          throw new Rejection(String.valueOf(e.getMessage()));
        }
      }
    }
  }

  private Sample(Sample other, int step) {
    digest = other.digest;
    draw = other.draw;
    field = other.field;
    this.step = step;
  }

  /** The point that is so many steps from this one on a pseudo-random line, modulo its prime. */
  public Sample along(int steps) {
    return new Sample(this, step + steps);
  }

  private long word(String label) {
    sha.update(digest);
    return ByteBuffer.wrap(sha.digest((draw + " " + label).getBytes(UTF_8))).getLong();
  }

  public Field field() {
    return field;
  }

  /** A further pseudo-random residue, the same for the same label. */
  public long random(String label) {
    return field.of(word("value " + label));
  }

  public long of(Symbol symbol) {
    return values.computeIfAbsent(
        symbol,
        s ->
            step == 0
                ? random("of " + s)
                : field.add(
                    random("of " + s), field.multiply(field.of(step), random("slope of " + s))));
  }

  public long of(Rational number) {
    return divide(field.of(number.numerator()), field.of(number.denominator()));
  }

  public long of(Quotient value) {
    long above = of(value.numerator());
    return value.isPolynomial() ? above : divide(above, of(value.denominator()));
  }

  public long of(Polynomial f) {
    return of(f, this::of);
  }

  /** The value of f where its letters have the given residues. */
  public long of(Polynomial f, ToLongFunction<Symbol> point) {
    Limits.checkpoint();
    long[][] powers = new long[f.symbols().size()][];
    for (int v = 0; v < powers.length; v++) {
      int degree = 0;
      for (int i = 0; i < f.termCount(); i++) {
        degree = Math.max(degree, f.exponent(i, v));
      }
      powers[v] = field.powers(point.applyAsLong(f.symbols().get(v)), degree);
    }
    long sum = 0;
    for (int i = 0; i < f.termCount(); i++) {
      long term = field.of(f.numerator(i));
      for (int v = 0; v < powers.length; v++) {
        int exponent = f.exponent(i, v);
        term = exponent == 0 ? term : field.multiply(term, powers[v][exponent]);
      }
      sum = field.add(sum, term);
    }
    return divide(sum, field.of(f.denominator()));
  }

  public long[] of(List<Quotient> entries) {
    return entries.stream().mapToLong(this::of).toArray();
  }

  public long[][] of(Matrix matrix) {
    return matrix.rows().stream().map(this::of).toArray(long[][]::new);
  }

  /** The quotient of two residues; the sample is unlucky if the divisor is zero. */
  public long divide(long dividend, long divisor) {
    if (divisor == 0) {
      throw new Unlucky("a denominator vanishes");
    }
    return divisor == field.one() ? dividend : field.multiply(dividend, field.inverse(divisor));
  }
}
