package eliminant.internal.compute.syntax;

import eliminant.internal.compute.syntax.Token.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** A position in the tokens of one statement, whose brackets are known to pair off. */
final class Cursor {
  private final String typed;
  private final List<Token> tokens;
  private final Token end;
  private final int[] partners;
  private final boolean[] listing;
  private final int[] enclosing;
  private int at;

  /** Refuses a bracket that has no partner. */
  Cursor(String typed, List<Token> tokens) {
    this.typed = typed;
    this.tokens = tokens;
    int last = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().end();
    this.end = new Token(Kind.END, "", new Span(last, last), false);
    this.partners = new int[tokens.size()];
    this.listing = new boolean[tokens.size()];
    this.enclosing = new int[tokens.size()];
    pairBrackets();
  }

  private void pairBrackets() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      enclosing[i] = open.isEmpty() ? -1 : open.element();
      if (token.opens()) {
        open.push(i);
      } else if (token.is(",") && !open.isEmpty()) {
        listing[open.element()] = true;
      } else if (token.closes()) {
        if (open.isEmpty()) {
          throw new Problem(token.span(), "this " + token.text() + " closes no bracket", null);
        }
        Token opening = tokens.get(open.element());
        if (!token.is(closing(opening))) {
          throw new Problem(
              opening.span(),
              "this " + opening.text() + " is closed by " + token.text(),
              "close it with " + closing(opening));
        }
        partners[open.pop()] = i;
      }
    }
    if (!open.isEmpty()) {
      Token opening = tokens.get(open.element());
      throw new Problem(
          opening.span(),
          "this " + opening.text() + " is never closed",
          "close it with " + closing(opening));
    }
  }

  static String closing(Token opening) {
    return opening.is("(") ? ")" : opening.is("[") ? "]" : "}";
  }

  Token peek() {
    return peek(0);
  }

  /** The token so far ahead; −1 is the one just taken. */
  Token peek(int ahead) {
    int index = at + ahead;
    return index >= 0 && index < tokens.size() ? tokens.get(index) : end;
  }

  Token take() {
    return tokens.get(at++);
  }

  /** Takes the next token if it is this sign. */
  boolean skip(String sign) {
    boolean found = peek().is(sign);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String sign) {
    if (!skip(sign)) {
      throw UnexpectedToken.afterValue(this);
    }
  }

  void expectEnd() {
    if (peek().kind() != Kind.END) {
      throw UnexpectedToken.afterValue(this);
    }
  }

  /** From the start of a token to the end of the one just taken. */
  Span since(Token first) {
    return first.span().to(peek(-1).span());
  }

  /** The bracket that the next token opens. */
  ExprSyntax.Bracket bracket() {
    int close = partners[at] - at;
    Token last = peek(close - 1);
    boolean single = close == 2 || (close == 3 && peek(1).is("-"));
    boolean atom = last.kind() == Kind.NUMBER || last.kind() == Kind.NAME;
    return new ExprSyntax.Bracket(
        peek().span().to(peek(close).span()), single && atom && !peek(close + 1).is("^"));
  }

  /** Whether the bracket that the next token opens has a comma of its own. */
  boolean opensListing() {
    return listing[at];
  }

  /** Whether the next token stands directly in a bracket where a comma could. */
  boolean inListing() {
    int opening = enclosing[at];
    return opening >= 0 && (listing[opening] || !tokens.get(opening).is("("));
  }

  /** A stretch as it was typed, to be quoted; "…" if it is too long for that. */
  String quote(Span span) {
    return ScriptReader.quote(typed, span);
  }

  /** Whether an equals sign follows outside all brackets. */
  boolean hasEqualsSign() {
    return IntStream.range(at, tokens.size())
        .anyMatch(i -> enclosing[i] < 0 && tokens.get(i).is("="));
  }
}
