package eliminant.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** Writes values in the explicit notation, with their terms in the customary order. */
final class Notation {
  /** Below this many terms or bits, writing takes no time, and works on an interrupted thread. */
  private static final int LARGE = 4096;

  private Notation() {}

  private static void checkpointIfLarge(int size) {
    if (size > LARGE) {
      Limits.checkpoint();
    }
  }

  static String decimal(BigInteger number) {
    checkpointIfLarge(number.bitLength());
    return number.bitLength() < Long.SIZE ? Long.toString(number.longValue()) : number.toString();
  }

  /** By the power of t, then by the total degree in x, y and z, then as indexed. */
  private static long[] weights(Polynomial f) {
    long[] weights = new long[f.termCount()];
    for (int v = 0; v < f.symbols().size() && f.symbols().get(v).isWrittenLast(); v++) {
      long unit = f.symbols().get(v).letter().equals("t") ? 1L << 32 : 1;
      for (int i = 0; i < weights.length; i++) {
        weights[i] += unit * f.exponent(i, v);
      }
    }
    return weights;
  }

  private static Comparator<Integer> order(Polynomial f) {
    long[] weights = weights(f);
    return (i, j) ->
        weights[i] != weights[j] ? Long.compare(weights[j], weights[i]) : Integer.compare(i, j);
  }

  /** The index of the term of a non-zero polynomial that is written first. */
  static int firstWritten(Polynomial f) {
    long[] weights = weights(f);
    int first = 0;
    for (int i = 1; i < weights.length; i++) {
      first = weights[i] > weights[first] ? i : first;
    }
    return first;
  }

  static List<Term> terms(Polynomial f) {
    List<Symbol> symbols = f.symbols();
    int unknowns = 0;
    while (unknowns < symbols.size() && symbols.get(unknowns).isWrittenLast()) {
      unknowns++;
    }
    Integer[] written = new Integer[f.termCount()];
    Arrays.setAll(written, i -> i);
    Arrays.sort(written, order(f));
    List<Rational> numbers = f.numbers();
    List<Term> terms = new ArrayList<>();
    for (int i : written) {
      checkpointIfLarge(f.termCount());
      List<Term.Power> powers = new ArrayList<>();
      for (int k = 0; k < symbols.size(); k++) {
        int v = (k + unknowns) % symbols.size();
        if (f.exponent(i, v) > 0) {
          powers.add(new Term.Power(symbols.get(v), f.exponent(i, v)));
        }
      }
      terms.add(new Term(numbers.get(i), powers));
    }
    return List.copyOf(terms);
  }

  static String write(Polynomial f) {
    StringBuilder text = new StringBuilder();
    for (Term term : terms(f)) {
      checkpointIfLarge(f.termCount());
      Rational number = term.coefficient();
      if (text.isEmpty()) {
        text.append(number.signum() < 0 ? "-" : "");
      } else {
        text.append(number.signum() < 0 ? " - " : " + ");
      }
      StringJoiner factors = new StringJoiner("*");
      if (term.powers().isEmpty() || !number.numerator().abs().equals(BigInteger.ONE)) {
        factors.add(decimal(number.numerator().abs()));
      }
      for (Term.Power power : term.powers()) {
        factors.add(power.symbol() + (power.exponent() == 1 ? "" : "^" + power.exponent()));
      }
      text.append(factors).append(number.isInteger() ? "" : "/" + decimal(number.denominator()));
    }
    return f.isZero() ? "0" : text.toString();
  }

  static String write(Quotient value) {
    if (value.isPolynomial()) {
      return write(value.numerator());
    }
    Rational scale = Rational.of(value.numerator().denominator());
    Polynomial above = value.numerator().times(scale);
    String below = write(value.denominator().times(scale));
    boolean simple = !below.contains(" ") && !below.contains("*");
    return (above.termCount() == 1 ? write(above) : "(" + write(above) + ")")
        + "/"
        + (simple ? below : "(" + below + ")");
  }
}
