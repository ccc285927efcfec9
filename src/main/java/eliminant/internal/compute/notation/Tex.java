package eliminant.internal.compute.notation;

import eliminant.algebra.Limits;
import eliminant.algebra.Symbol;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A piece of TeX that knows when it needs parentheses.
 *
 * <p>A line can break only outside braces and outside {@code \left…\right}, so whatever may be long
 * is kept out of both.
 *
 * @param negative whether a minus sign stands before the whole body
 */
public record Tex(boolean negative, String body, Binding binding, Height height) {
  /** How tightly a formula holds together, loosest first. */
  public enum Binding {
    EQUATION,
    /** A sum that would take in a further term, as f|x=1 + 1 and 1 + Σ x would. */
    OPEN_SUM,
    SUM,
    /** As f|x=1, which would take in a term before it. */
    EVALUATION,
    /** Open to the left, as f / g is: it would take in a factor before it. */
    POSTFIX,
    /** As Σ x and Π x, which would swallow a term that followed. */
    SUMMATION,
    /** Open to the right, as det C is: it would swallow a factor that followed. */
    OPERATOR,
    PRODUCT,
    /** A power or a fraction, which cannot take an exponent as it stands. */
    FACTOR,
    ATOM,
    /** A defined name, which would read as a function if a parenthesis followed. */
    NAME
  }

  /** What delimiters must reach around. */
  public enum Height {
    LINE,
    FRACTION,
    MATRIX
  }

  public static final Tex ELLIPSIS = atom("\\cdots");

  /** About as many signs as fill a line of a block. */
  private static final int LINE_WIDTH = 64;

  private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z]+");
  private static final Pattern UNSEEN = Pattern.compile("[{}^_ ]");
  private static final Pattern OPENING = Pattern.compile("(\\\\left|\\\\biggl)?\\(");
  private static final Pattern NEEDS_DOT = Pattern.compile("[0-9]|\\\\t?frac|\\\\textit");

  public static Tex atom(String body) {
    return new Tex(false, body, Binding.ATOM, Height.LINE);
  }

  /** A formula as high as the highest of its parts. */
  public static Tex of(String body, Binding binding, List<Tex> parts) {
    Height height =
        parts.stream().map(Tex::height).max(Comparator.naturalOrder()).orElse(Height.LINE);
    return new Tex(false, body, binding, height);
  }

  public String source() {
    return negative ? "-" + body : body;
  }

  /** Whether this is one letter, number, name or call, with no sign. */
  public boolean isAtom() {
    return !negative && binding.compareTo(Binding.ATOM) >= 0;
  }

  /** Roughly how many signs are printed. */
  public int width() {
    return UNSEEN.matcher(COMMAND.matcher(body).replaceAll("x")).replaceAll("").length();
  }

  public Tex negated() {
    return atLeast(Binding.EVALUATION).signed(true);
  }

  public Tex signed(boolean minus) {
    return new Tex(minus, body, binding, height);
  }

  /** This formula, in parentheses if it has a sign or holds together less tightly than asked. */
  public Tex atLeast(Binding needed) {
    return negative || binding.compareTo(needed) < 0 ? between("(", ")") : this;
  }

  public Tex between(String open, String close) {
    String left = "";
    String right = "";
    if (height == Height.MATRIX || (height == Height.FRACTION && width() < LINE_WIDTH / 2)) {
      left = "\\left";
      right = "\\right";
    } else if (height == Height.FRACTION) {
      left = "\\biggl";
      right = "\\biggr";
    }
    return new Tex(false, left + open + source() + right + close, Binding.ATOM, height);
  }

  public Tex power(String exponent) {
    Tex base = atLeast(Binding.ATOM);
    return new Tex(false, base.body + "^{" + exponent + "}", Binding.FACTOR, height);
  }

  public Tex root() {
    return new Tex(false, "\\sqrt{" + source() + "}", Binding.FACTOR, height);
  }

  public Tex subscript(String index) {
    boolean free = body.indexOf('_') < 0 || body.endsWith(")");
    Tex base = free ? atLeast(Binding.ATOM) : between("(", ")");
    String marked = base.body + "_{" + index + "}";
    // After a prime and an index, TeX takes no further exponent.
    return new Tex(false, marked, base.body.endsWith("'") ? Binding.FACTOR : Binding.ATOM, height);
  }

  /** A fraction, or a division on the line where a fraction would be too long or too high. */
  public Tex over(Tex divisor) {
    Tex above = signed(false);
    boolean flat = height == Height.LINE && divisor.height == Height.LINE;
    if (flat && Math.max(width(), divisor.width()) <= LINE_WIDTH) {
      String fraction = "\\frac{" + above.body + "}{" + divisor.source() + "}";
      return new Tex(negative, fraction, Binding.FACTOR, Height.FRACTION);
    }
    String division =
        above.atLeast(Binding.PRODUCT).body
            + (flat ? " \\,\\big/\\,\\allowbreak " : " \\bigg/\\allowbreak ")
            + divisor.atLeast(Binding.FACTOR).body;
    return of(division, Binding.POSTFIX, List.of(this, divisor)).signed(negative);
  }

  public static Tex sum(List<Tex> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    StringBuilder body = new StringBuilder();
    int last = terms.size() - 1;
    for (int i = 0; i <= last; i++) {
      Tex term = terms.get(i);
      boolean open =
          term.binding == Binding.OPEN_SUM
              || (term.binding == Binding.EVALUATION && i > 0)
              || (term.binding == Binding.SUMMATION && i < last);
      String source =
          (open ? term.signed(false).between("(", ")").signed(term.negative) : term).source();
      body.append(
          i == 0 ? source : source.startsWith("-") ? " - " + source.substring(1) : " + " + source);
    }
    boolean open =
        terms.get(0).binding == Binding.EVALUATION || terms.get(last).binding == Binding.SUMMATION;
    return of(body.toString(), open ? Binding.OPEN_SUM : Binding.SUM, terms);
  }

  public static Tex product(List<Tex> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    Tex previous = factors.get(0).signed(false).atLeast(Binding.PRODUCT);
    StringBuilder body = new StringBuilder(previous.body);
    for (int i = 1; i < factors.size(); i++) {
      boolean last = i == factors.size() - 1;
      Tex factor = factors.get(i).atLeast(last ? Binding.SUMMATION : Binding.PRODUCT);
      body.append(times(previous, factor)).append(factor.body);
      previous = factor;
    }
    Binding binding =
        previous.binding.compareTo(Binding.PRODUCT) < 0 ? previous.binding : Binding.PRODUCT;
    return of(body.toString(), binding, factors).signed(factors.get(0).negative);
  }

  /** What stands between two factors: a dot only where they would otherwise be misread. */
  private static String times(Tex left, Tex right) {
    boolean opens = OPENING.matcher(right.body).lookingAt();
    if (NEEDS_DOT.matcher(right.body).lookingAt()
        || left.body.startsWith("\\textit")
        || (opens && left.binding == Binding.NAME)) {
      return " \\cdot ";
    }
    return opens && left.width() > 3 ? "\\allowbreak " : " ";
  }

  /** The items separated by commas, after each of which a line may break. */
  public static Tex commas(List<Tex> items) {
    boolean brief = items.stream().mapToInt(Tex::width).sum() < LINE_WIDTH / 4;
    return joined(items, brief ? ", " : ",\\ \\allowbreak ");
  }

  public static Tex joined(List<Tex> items, String separator) {
    String body = items.stream().map(Tex::source).collect(Collectors.joining(separator));
    return of(body, Binding.SUM, items);
  }

  public static Tex equation(Tex left, Tex right) {
    return of(left.source() + " = " + right.source(), Binding.EQUATION, List.of(left, right));
  }

  /** The source for a link in a chain of equalities, where an equation needs parentheses. */
  public String link() {
    return (binding == Binding.EQUATION ? between("(", ")") : this).source();
  }

  public static Tex matrix(List<List<Tex>> rows) {
    boolean flat = rows.stream().flatMap(List::stream).allMatch(c -> c.height == Height.LINE);
    String body =
        rows.stream()
            .map(row -> joined(row, " & ").body)
            .collect(Collectors.joining(flat ? " \\\\ " : " \\\\[0.5ex] "));
    return new Tex(
        false, "\\begin{bmatrix} " + body + " \\end{bmatrix}", Binding.ATOM, Height.MATRIX);
  }

  /** A function applied to arguments in parentheses. */
  public static Tex call(String head, List<Tex> arguments) {
    Tex inside = commas(arguments).between("(", ")");
    return new Tex(false, head + inside.body, Binding.ATOM, inside.height);
  }

  /** An operator such as det, whose operand needs parentheses only if it is compound. */
  public static Tex prefix(String head, Tex operand) {
    boolean bare = !operand.negative && operand.binding.compareTo(Binding.FACTOR) >= 0;
    return bare
        ? new Tex(false, head + " " + operand.body, Binding.OPERATOR, operand.height)
        : call(head, List.of(operand));
  }

  public static Tex letter(Symbol symbol) {
    Limits.checkpoint();
    return Tex.atom(LetterTex.of(symbol));
  }

  public Tex power(int exponent) {
    return exponent == 1 ? this : power(Integer.toString(exponent));
  }
}
