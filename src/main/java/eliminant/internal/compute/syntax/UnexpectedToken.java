package eliminant.internal.compute.syntax;

import eliminant.internal.compute.syntax.Token.Kind;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a token that is out of place, and what was probably meant. */
final class UnexpectedToken {
  private static final String KNOWN_SIGNS = "+-*/^()[]{},..:'==<=>=";

  private UnexpectedToken() {}

  /** For the next token, where a value should have begun. */
  static Problem insteadOfValue(Cursor in) {
    Token token = in.peek();
    Token before = in.peek(-1);
    if (token.kind() == Kind.END) {
      return before.kind() == Kind.END
          ? new Problem(token.span(), "the expression is empty", null)
          : new Problem(
              before.span(),
              "a value is missing after " + in.quote(before.span()),
              "a statement continues on the next line only while a bracket is open");
    }
    return foreign(in)
        .orElseGet(
            () ->
                new Problem(
                    token.span(),
                    "a value is missing before " + in.quote(token.span()),
                    token.is("=") && before.is("==") ? "write == between the two sides" : null));
  }

  /** For the next token, which follows a whole value. */
  static Problem afterValue(Cursor in) {
    Token token = in.peek();
    return foreign(in)
        .orElseGet(
            () -> new Problem(token.span(), "unexpected " + in.quote(token.span()), wayOut(in)));
  }

  private static @Nullable String wayOut(Cursor in) {
    boolean digits = in.peek(-1).kind() == Kind.NUMBER && in.peek(1).kind() == Kind.NUMBER;
    return switch (in.peek().text()) {
      case "," ->
          digits && in.peek(1).touches(in.peek())
              ? "a decimal is written with a point, and thousands with no separator"
              : "a list is written in square brackets: [a, b]";
      case "=", "==" -> "an equation or a claim has two sides; several are a list: [a = b, b = c]";
      case "<", "<=", ">", ">=" -> "an order is claimed between two sides: check a < b";
      case ".." -> "a range has two ends: 1..n";
      case "for" -> "write [e for k in L] for a list, or check a == b for k in L";
      case "given" -> "it follows a claim: check a == b given eqs";
      case "'" -> "a prime is part of a name; a derivative is diff(e, x)";
      case "." -> "a product is written with *, and a statement ends with its line";
      case "{" -> "group with round brackets";
      default -> null;
    };
  }

  /** For a keyword out of place, or a sign that the language never has. */
  static Optional<Problem> foreign(Cursor in) {
    Token token = in.peek();
    String text = token.text();
    if (token.kind() == Kind.KEYWORD) {
      return Optional.of(
          new Problem(token.span(), text + " must start a line", "write one statement per line"));
    }
    if (token.kind() != Kind.SIGN || KNOWN_SIGNS.contains(text)) {
      return Optional.empty();
    }
    return Optional.of(
        new Problem(token.span(), name(text) + " is not part of the notation", instead(text)));
  }

  /** A character that may not show is given by its number alone. */
  private static String name(String text) {
    int c = text.codePointAt(0);
    if (c > ' ' && c <= '~') {
      return text;
    }
    String number = String.format(Locale.ROOT, "U+%04X", c);
    return switch (Character.getType(c)) {
      case Character.MATH_SYMBOL,
          Character.OTHER_SYMBOL,
          Character.OTHER_NUMBER,
          Character.OTHER_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION ->
          text + " (" + number + ")";
      default -> "the character " + number;
    };
  }

  private static @Nullable String instead(String text) {
    return switch (text) {
      case ";" -> "write one statement per line, with no semicolon";
      case ":=" -> "a name is defined with =";
      case "!=", "≠" -> "to claim that two values differ, write refute a == b";

      case "//" -> "a comment starts with #, and a quotient takes one /";
      case "%" -> "a comment starts with #, and a remainder is rem(f, g, x)";
      case "_" -> "an index follows a letter: a_0, a_{k+1}";
      case "\"", "“", "”" -> "there are no strings; two primes are written ''";
      case "√" -> "write sqrt(e)";
      case "½", "⅓", "⅔", "¼", "¾" -> "write a fraction with /";
      case "…", "..." -> "write a range as 1..n, and a sum as sum([a_{k} for k in 1..n])";
      case "\\cdot", "\\times" -> "this is not TeX: write *";
      case "\\frac" -> "this is not TeX: write (a)/(b)";
      case "\\" -> "a statement continues on the next line while a bracket is open";
      default ->
          text.startsWith("\\") || text.equals("$")
              ? "this is not TeX: write alpha, x^2 and (a + b)/c"
              : null;
    };
  }
}
