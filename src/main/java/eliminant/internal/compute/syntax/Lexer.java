package eliminant.internal.compute.syntax;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a script into tokens. It refuses nothing: what is out of place is the parser's to say. */
final class Lexer {
  private static final Set<String> KEYWORDS = Set.of("show", "check", "refute");

  /** Long runs are possessive, or they would overflow the stack of TeaVM's matcher. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<blank> ++|#[^\\n]*+)"
              + "|(?<line>\\n)"
              + "|(?<number>(?:[0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?)"
              + "|(?<word>\\p{L}[\\p{L}\\p{M}0-9_]*+)(?:(?<=_)\\{(?<braced>[0-9]++(?: *+, *+[0-9]++){0,9})\\})?"
              + "(?:(?<primes>'++)(?:_?(?<late>[0-9]++)|_\\{(?<lateBraced>[0-9]++(?: *+, *+[0-9]++){0,9})\\})?)?"
              + "|\\*\\*|\\.\\.\\.?|<=|>=|==|!=|:=|//|\\\\[a-zA-Z]++|(?s:.)");

  private Lexer() {}

  static List<Token> tokens(String typed) {
    Rewriting plain = PastedText.of(typed);
    Matcher match = TOKEN.matcher(plain.text());
    List<Token> tokens = new ArrayList<>();
    boolean startsLine = true;
    while (match.find()) {
      if (match.group("line") != null) {
        startsLine = true;
      } else if (match.group("blank") == null) {
        tokens.add(token(match, plain.origin(match.start(), match.end()), startsLine));
        startsLine = false;
      }
    }
    return tokens;
  }

  private static Token token(Matcher match, Span span, boolean startsLine) {
    String text = match.group();
    if (match.group("number") != null) {
      return new Token(Kind.NUMBER, text, span, startsLine);
    }
    if (match.group("word") != null) {
      return new Token(
          KEYWORDS.contains(text) ? Kind.KEYWORD : Kind.NAME, name(match), span, startsLine);
    }
    Kind kind = text.equals(ScriptReader.HOLE) ? Kind.HOLE : Kind.SIGN;
    return new Token(kind, text.equals("**") ? "^" : text, span, startsLine);
  }

  /** An index may stand before the primes or after them, as it may in print. */
  private static String name(Matcher match) {
    String late = group(match, "late") + group(match, "lateBraced");
    String spelled =
        match.group("word")
            + indices(group(match, "braced"))
            + (late.isEmpty() ? "" : "_" + indices(late))
            + group(match, "primes");
    return Symbol.parse(spelled).map(Symbol::toString).orElse(spelled);
  }

  private static String group(Matcher match, String name) {
    return Objects.requireNonNullElse(match.group(name), "");
  }

  private static String indices(String digits) {
    return digits.contains(",") ? "{" + digits.replace(" ", "") + "}" : digits;
  }
}
