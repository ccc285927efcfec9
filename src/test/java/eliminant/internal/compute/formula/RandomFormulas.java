package eliminant.internal.compute.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes a true formula in TeX and in Python at once, with no help from the reader. Every sign,
 * digit and letter passes through {@link #token}, so that one of them can be made a slip.
 */
final class RandomFormulas {
  /** The same mathematics in both languages; in Python it is always bracketed. */
  record Both(String tex, String python) {}

  private static final List<String> LETTERS = List.of("x", "y", "b", "c");

  private final Random random;
  private final int slip;
  private int tokens;

  /** One seed gives one formula, in which the token at the position {@code slip} is changed. */
  RandomFormulas(long seed, int slip) {
    this.random = new Random(seed);
    this.slip = slip;
  }

  int tokens() {
    return tokens;
  }

  /** The TeX of an equation, and the difference of its sides, in which n is 5 or more. */
  Both equation() {
    long a = random.nextLong();
    long b = random.nextLong();
    List<Both> sides =
        switch (random.nextInt(5)) {
          case 0 ->
              List.of(
                  power(sum(part(a), "+", part(b)), digit(2)),
                  sum(
                      sum(power(part(a), digit(2)), "+", times(digit(2), times(part(a), part(b)))),
                      "+",
                      power(part(b), digit(2))));
          case 1 ->
              List.of(
                  times(sum(part(a), "-", part(b)), sum(part(a), "+", part(b))),
                  sum(power(part(a), digit(2)), "-", power(part(b), digit(2))));
          case 2 -> List.of(over(times(part(a), positive(b)), positive(b)), part(a));
          default -> run();
        };
    Both left = sides.get(0);
    Both right = sides.get(1);
    return new Both(left.tex + " = " + right.tex, left.python + " - " + right.python);
  }

  private String token(String usual, String slipped) {
    return tokens++ == slip ? slipped : usual;
  }

  private Both digit(int value) {
    String digit = token("" + value, "" + (value + 1));
    return new Both(digit, "S(" + digit + ")");
  }

  private Both letter(int position) {
    String letter = token(LETTERS.get(position), LETTERS.get((position + 1) % LETTERS.size()));
    return new Both(letter, letter);
  }

  private Both part(long seed) {
    return part(new Random(seed), 2);
  }

  private Both part(Random shape, int depth) {
    return switch (shape.nextInt(depth == 0 ? 2 : 7)) {
      case 0 -> digit(1 + shape.nextInt(7));
      case 1 -> letter(shape.nextInt(LETTERS.size()));
      case 2 -> sum(part(shape, depth - 1), "+", part(shape, depth - 1));
      case 3 -> sum(part(shape, depth - 1), "-", part(shape, depth - 1));
      case 4 -> times(part(shape, depth - 1), part(shape, depth - 1));
      case 5 -> over(part(shape, depth - 1), positive(shape.nextLong()));
      default -> power(part(shape, depth - 1), digit(2));
    };
  }

  private Both positive(long seed) {
    Random shape = new Random(seed);
    return sum(letter(shape.nextInt(LETTERS.size())), "+", digit(1 + shape.nextInt(7)));
  }

  private Both sum(Both left, String usual, Both right) {
    String sign = token(usual, usual.equals("+") ? "-" : "+");
    return new Both(
        left.tex + " " + sign + " " + factor(right), "(" + left.python + sign + right.python + ")");
  }

  private Both times(Both left, Both right) {
    String second = factor(right);
    // A digit needs a sign before it, and a letter a sign before a bracket.
    boolean bare = second.matches("[a-z].*") && random.nextBoolean();
    String sign = bare ? pick("", " ", "\\,") : pick(" \\cdot ", " \\times ");
    return new Both(factor(left) + sign + second, "(" + left.python + "*" + right.python + ")");
  }

  private Both over(Both above, Both below) {
    String form = pick("\\frac{%s}{%s}", "\\dfrac{%s} {%s}", "{%s \\over %s}");
    return new Both(
        form.formatted(above.tex, below.tex), "(" + above.python + "/" + below.python + ")");
  }

  private Both power(Both base, Both exponent) {
    String above = exponent.tex.length() == 1 ? pick("^%s", "^{%s}") : "^{%s}";
    return new Both(
        (base.tex.length() == 1 ? base.tex : bracketed(base)) + above.formatted(exponent.tex),
        "(" + base.python + "**" + exponent.python + ")");
  }

  private String factor(Both term) {
    return term.tex.matches("[^-+]*") ? term.tex : bracketed(term);
  }

  private String bracketed(Both term) {
    return pick("(%s)", "\\left(%s\\right)", "\\bigl(%s\\bigr)").formatted(term.tex);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A sum with dots, and the same with a counter. A slip changes no term that the dots hide. */
  private List<Both> run() {
    int first = random.nextInt(3);
    int step = 1 + random.nextInt(2);
    int written = 2 + random.nextInt(2);
    List<Both> terms = new ArrayList<>();
    IntStream.range(0, written).forEach(k -> terms.add(term(digit(first + k), digit(step * k))));
    Both dotted = terms.stream().reduce((left, right) -> sum(left, "+", right)).orElseThrow();
    String hidden =
        "sum(a(%d + k)*x**(%d*k) for k in range(%d, n))".formatted(first, step, written);
    Both middle = new Both(dotted.tex + " + \\dots", "(" + dotted.python + "+" + hidden + ")");
    Both last = general("n", first, step);
    String sign = token("+", "-");
    Both from = digit(0);
    Both each = general("k", first, step);
    return List.of(
        new Both(middle.tex + sign + last.tex, "(" + middle.python + sign + last.python + ")"),
        new Both(
            "\\sum_{k=" + from.tex + "}^n " + each.tex,
            "sum(" + each.python + " for k in range(" + from.python + ", n + 1))"));
  }

  private Both general(String counter, int first, int step) {
    Both index = digit(first);
    Both factor = digit(step);
    return term(
        new Both(counter + "+" + index.tex, "(" + counter + "+" + index.python + ")"),
        new Both(factor.tex + counter, "(" + factor.python + "*" + counter + ")"));
  }

  private Both term(Both index, Both exponent) {
    Both power = power(letter(0), exponent);
    return new Both(
        "a_{" + index.tex + "} " + power.tex, "a(" + index.python + ")*" + power.python);
  }
}
