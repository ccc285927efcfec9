package eliminant.internal.compute.syntax;

import eliminant.algebra.Limits;
import eliminant.internal.compute.model.Comparison;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads scripts, expressions and names. */
public final class ScriptReader {
  /** How deep brackets, signs, exponents and quotients may nest. */
  public static final int NESTING = 200;

  /** The character that stands in an expression for a value of a JavaScript template. */
  public static final String HOLE = Character.toString(0xFFFC);

  private static final int LONGEST_QUOTATION = 40;

  private ScriptReader() {}

  /** Every statement of a script; one that cannot be read does not spoil the next. */
  public static List<StatementSyntax> script(String typed) {
    return script(typed, new Environment());
  }

  /** The same for a script that starts from some names. */
  public static List<StatementSyntax> script(String typed, Environment inherited) {
    Vocabulary vocabulary = new Vocabulary(inherited);
    List<StatementSyntax> statements = new ArrayList<>();
    Set<String> defined = new HashSet<>();
    for (List<Token> tokens : split(Lexer.tokens(typed))) {
      Limits.checkpoint();
      Token first = tokens.get(0);
      // A line that starts with an operator was meant to go on with the definition above.
      if (first.kind() != Kind.SIGN) {
        defined.clear();
      }
      defined.addAll(seeminglyDefined(tokens));
      try {
        statements.add(statement(new Cursor(typed, tokens), vocabulary));
        defined.retainAll(Set.of(first.text()));
      } catch (Problem problem) {
        statements.add(new StatementSyntax.Unreadable(problem, Set.copyOf(defined)));
      }
    }
    return statements;
  }

  /**
   * The one expression or equation that the text holds; throws a {@link Problem} for anything else.
   */
  public static ExprSyntax expression(String typed, Environment names) {
    return whole(typed, names, Parser::equation);
  }

  /** The same for one claim. */
  public static StatementSyntax.Claim claim(String typed, Environment names) {
    Cursor in = new Cursor(typed, Lexer.tokens(typed));
    if (in.peek().kind() == Kind.KEYWORD
        && statement(in, new Vocabulary(names)) instanceof StatementSyntax.Claim claim) {
      return claim;
    }
    throw new Problem(
        new Span(0, typed.length()), "this is not a claim", "start it with check or refute");
  }

  /** The same for the ranges of a block: {@code m in 1..4, n in 1..m}. */
  public static List<ExprSyntax.Counter> ranges(String typed, Environment names) {
    return whole(typed, names, parser -> parser.names().counters());
  }

  private static <T> T whole(String typed, Environment names, Function<Parser, T> part) {
    Cursor in = new Cursor(typed, Lexer.tokens(typed));
    T read = part.apply(new Parser(in, new Vocabulary(names)));
    in.expectEnd();
    return read;
  }

  /** The one spelling of a name, if the text is a name that can be defined. */
  public static Optional<String> name(String typed) {
    List<Token> tokens = Lexer.tokens(typed);
    return tokens.size() == 1 && tokens.get(0).kind() == Kind.NAME
        ? Optional.of(tokens.get(0).text())
        : Optional.empty();
  }

  /** A stretch as it was typed, for a message to quote; "…" if it is too long for that. */
  public static String quote(String typed, Span span) {
    String text = span.in(typed).replace(HOLE, "${…}");
    return text.length() <= LONGEST_QUOTATION ? text : "…";
  }

  /** A line that plainly starts a statement does so even if a bracket was left open above it. */
  private static List<List<Token>> split(List<Token> tokens) {
    boolean[] bracketed = bracketed(tokens);
    List<List<Token>> statements = new ArrayList<>();
    int open = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean defines =
          token.kind() == Kind.NAME
              && !bracketed[i]
              && i + 1 < tokens.size()
              && tokens.get(i + 1).is("=");
      if (token.startsLine() && (open <= 0 || defines || token.kind() == Kind.KEYWORD)) {
        statements.add(new ArrayList<>());
        open = 0;
      }
      statements.get(statements.size() - 1).add(token);
      open += token.opens() ? 1 : token.closes() ? -1 : 0;
    }
    return statements;
  }

  /**
   * For each token, whether a bracket that opens before it is closed before the next keyword. There
   * a line such as {@code x = 1} is an equation, and not a definition.
   */
  private static boolean[] bracketed(List<Token> tokens) {
    boolean[] bracketed = new boolean[tokens.size()];
    int unmatched = 0;
    for (int i = tokens.size() - 1; i >= 0; i--) {
      Token token = tokens.get(i);
      unmatched = Math.max(0, unmatched + (token.closes() ? 1 : token.opens() ? -1 : 0));
      unmatched = token.kind() == Kind.KEYWORD ? 0 : unmatched;
      bracketed[i] = unmatched > 0;
    }
    return bracketed;
  }

  /**
   * The names that a line may be meant to define, however its sign was mistyped: the one that it
   * starts with, the one after a word such as {@code let}, and any before a further {@code =}.
   */
  private static Set<String> seeminglyDefined(List<Token> tokens) {
    Set<String> names = new HashSet<>();
    if (tokens.get(0).kind() == Kind.KEYWORD) {
      return names;
    }
    boolean worded =
        tokens.get(0).kind() == Kind.NAME && tokens.stream().anyMatch(ScriptReader::defines);
    int open = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean beforeSign = open == 0 && i + 1 < tokens.size() && defines(tokens.get(i + 1));
      if (token.kind() == Kind.NAME && (i == 0 || (i == 1 && worded) || beforeSign)) {
        names.add(token.text());
      }
      open += token.opens() ? 1 : token.closes() ? -1 : 0;
    }
    return names;
  }

  private static boolean defines(Token token) {
    return token.is("=") || token.is(":=");
  }

  private static StatementSyntax statement(Cursor in, Vocabulary vocabulary) {
    Token first = in.take();
    Parser parser = new Parser(in, vocabulary);
    StatementSyntax statement;
    if (first.kind() == Kind.NAME && in.skip("=")) {
      requireOneName(in);
      ExprSyntax value = parser.equation();
      statement = new StatementSyntax.Definition(in.since(first), first.text(), value);
      vocabulary.addValue(first.text());
    } else if (first.kind() == Kind.NAME
        && (in.peek().is("(") || in.peek().is("{") || in.peek().is("_"))
        && in.hasEqualsSign()) {
      statement = parser.names().function(first);
    } else if (first.kind() != Kind.KEYWORD) {
      throw noStatement(in, first);
    } else if (in.peek().is("=")) {
      throw new Problem(first.span(), first.text() + " cannot be defined", "choose another name");
    } else if (first.text().equals("show")) {
      ExprSyntax value = parser.equation();
      statement = new StatementSyntax.Show(value.span(), value);
    } else {
      statement = claim(in, parser, first.text());
    }
    in.expectEnd();
    return statement;
  }

  /** In {@code a = b = 2}, many languages would define both names. */
  private static void requireOneName(Cursor in) {
    if (in.peek().kind() == Kind.NAME && in.peek(1).is("=")) {
      throw new Problem(
          in.peek(1).span(),
          "a second = is ambiguous",
          "define one name per line, or bracket an equation: E = (x = 1)");
    }
  }

  private static StatementSyntax claim(Cursor in, Parser parser, String keyword) {
    ExprSyntax left = parser.expression();
    if (in.peek().is("=")) {
      throw new Problem(
          in.peek().span(), "= defines a name, and == compares", "write " + keyword + " a == b");
    }
    if (in.peek().kind() == Kind.END) {
      throw new Problem(left.span(), keyword + " needs two sides", "write " + keyword + " a == b");
    }
    Comparison relation =
        Comparison.of(in.peek().text()).orElseThrow(() -> UnexpectedToken.afterValue(in));
    in.take();
    ExprSyntax right = parser.expression();
    List<ExprSyntax.Counter> counters =
        parser.skipWord("for") ? parser.names().counters() : List.of();
    ExprSyntax given = parser.skipWord("given") ? parser.equation() : null;
    if (counters.isEmpty() && parser.skipWord("for")) {
      counters = parser.names().counters();
    }
    Span span = left.span().to(in.peek(-1).span());
    Entry.Claim.Kind kind =
        keyword.equals("check") ? Entry.Claim.Kind.CHECK : Entry.Claim.Kind.REFUTE;
    return new StatementSyntax.Claim(span, kind, left, relation, right, counters, given);
  }

  private static Problem noStatement(Cursor in, Token first) {
    String hint = "a statement is name = e, show e, check a == b or refute a == b";
    String lower = first.text().toLowerCase(Locale.ROOT);
    if (first.kind() == Kind.NAME && name(lower).isEmpty()) {
      return new Problem(first.span(), "this line is not a statement", "write " + lower);
    }
    if (first.is("//") || first.is("%")) {
      hint = "a comment starts with #";
    } else if (first.kind() == Kind.SIGN && "+-*/^==".contains(first.text())) {
      hint = "a statement continues on the next line only while a bracket is open";
    }

    while (in.peek().kind() != Kind.END) {
      Token token = in.take();
      if (token.is(":=")) {
        return new Problem(token.span(), ":= is not part of the notation", "define a name with =");
      }
      if (token.is("=")) {
        return new Problem(first.span().to(in.peek(-2).span()), "only a name can be defined", hint);
      }
    }
    return new Problem(in.since(first), "this line is not a statement", hint);
  }
}
