package eliminant.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers integer terms, in any order and with repeats, into a polynomial. */
public final class PolynomialBuilder {
  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared or handed out.
  private record Entry(int[] exponents, BigInteger coefficient) {}

  private final List<Symbol> sorted;
  private final int[] places;
  private final List<Entry> entries = new ArrayList<>();

  /** A builder whose exponents are given in the order of these distinct symbols. */
  public PolynomialBuilder(List<Symbol> symbols) {
    sorted = symbols.stream().sorted().distinct().toList();
    if (sorted.size() != symbols.size()) {
      throw new AlgebraException("a letter is repeated in " + symbols);
    }
    places = symbols.stream().mapToInt(sorted::indexOf).toArray();
  }

  /** Adds a term, with one non-negative exponent for each symbol. */
  public void add(BigInteger coefficient, int... exponents) {
    int[] ordered = new int[places.length];
    for (int v = 0; v < places.length; v++) {
      if (exponents[v] < 0) {
        throw new AlgebraException("a polynomial has no negative exponent");
      }
      ordered[places[v]] = exponents[v];
    }
    entries.add(new Entry(ordered, coefficient));
  }

  /** The sum of the terms. */
  public Polynomial build() {
    return over(BigInteger.ONE);
  }

  /** The sum of the terms, divided by a positive integer. */
  public Polynomial over(BigInteger denominator) {
    if (denominator.signum() <= 0) {
      throw new AlgebraException("the denominator must be positive");
    }
    Limits.checkpoint();
    entries.sort((a, b) -> Arrays.compare(b.exponents(), a.exponents()));
    int width = places.length;
    int[] exponents = new int[entries.size() * width];
    List<BigInteger> numerators = new ArrayList<>();
    int next = 0;
    while (next < entries.size()) {
      int[] monomial = entries.get(next).exponents();
      BigInteger sum = BigInteger.ZERO;
      while (next < entries.size() && Arrays.equals(entries.get(next).exponents(), monomial)) {
        sum = sum.add(entries.get(next++).coefficient());
      }
      if (sum.signum() != 0) {
        System.arraycopy(monomial, 0, exponents, numerators.size() * width, width);
        numerators.add(sum);
      }
    }
    return Polynomial.ofSorted(
        sorted,
        Arrays.copyOf(exponents, numerators.size() * width),
        numerators.toArray(BigInteger[]::new),
        denominator);
  }
}
