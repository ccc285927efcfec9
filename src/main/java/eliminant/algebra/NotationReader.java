package eliminant.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Reads the explicit notation: integers, symbols, parentheses and {@code + - * / ^}. */
final class NotationReader {
  private static final int DEEPEST = 100;

  private final String text;
  private int at;
  private int depth;

  private NotationReader(String text) {
    this.text = text;
  }

  static Quotient read(String text) {
    NotationReader reader = new NotationReader(text);
    Quotient value = reader.sum();
    if (reader.at < text.length()) {
      throw reader.expected("an operator");
    }
    return value;
  }

  private Quotient sum() {
    List<Quotient> terms = new ArrayList<>();
    boolean negative = take('-');
    do {
      Quotient term = product();
      terms.add(negative ? term.negate() : term);
      negative = take('-');
    } while (negative || take('+'));
    return Quotient.sum(terms);
  }

  private Quotient product() {
    Quotient value = power();
    while (true) {
      if (take('*')) {
        value = value.times(power());
      } else if (take('/')) {
        value = value.dividedBy(power());
      } else {
        return value;
      }
    }
  }

  private Quotient power() {
    Quotient base = atom();
    if (!take('^')) {
      return base;
    }
    BigInteger exponent = integer();
    return base.pow(exponent.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue());
  }

  private Quotient atom() {
    if (take('(')) {
      if (++depth > DEEPEST) {
        throw new AlgebraException("the nesting exceeds the limit of " + DEEPEST);
      }
      Quotient inner = sum();
      if (!take(')')) {
        throw expected("a closing parenthesis");
      }
      depth--;
      return inner;
    }
    if (at == text.length() || !Character.isLetter(text.charAt(at))) {
      return Quotient.of(Rational.of(integer()));
    }
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "_'{,}".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    return Quotient.of(Symbol.of(text.substring(start, at)));
  }

  private BigInteger integer() {
    skipSpaces();
    int start = at;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    if (at == start) {
      throw expected("a number");
    }
    Limits.checkBits(3L * (at - start));
    String digits = text.substring(start, at);
    return digits.length() <= 18
        ? BigInteger.valueOf(Long.parseLong(digits))
        : new BigInteger(digits);
  }

  private boolean take(char sign) {
    skipSpaces();
    boolean found = at < text.length() && text.charAt(at) == sign;
    at += found ? 1 : 0;
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private AlgebraException expected(String what) {
    return new AlgebraException("expected " + what + " at character " + (at + 1));
  }
}
