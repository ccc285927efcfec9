package eliminant.internal.compute.formula.atoms;

import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;

/** A position in TeX, which is read one command or character at a time, past any blanks. */
final class Scanner {
  private final String tex;
  private int at;
  private int start;

  Scanner(String tex) {
    this.tex = tex;
  }

  /** The next token; empty at the end. */
  String peek() {
    int from = pastBlanks();
    return tex.substring(from, endOfToken(from));
  }

  String take() {
    start = pastBlanks();
    at = endOfToken(start);
    return tex.substring(start, at);
  }

  /** Takes the next token if it is this one. */
  boolean skip(String token) {
    boolean found = peek().equals(token);
    if (found) {
      take();
    }
    return found;
  }

  /** Takes this text if it comes next, with no blank before it. */
  boolean skipTouching(String text) {
    boolean found = tex.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  /** The place of the token just taken. */
  Span last() {
    return new Span(start, at);
  }

  Span since(Span first) {
    return new Span(first.start(), at);
  }

  /** The text of an argument, unread: one token, or all that stands in a pair of braces. */
  String verbatim() {
    String first = take();
    return first.equals("{") ? until("}") : first;
  }

  /** The text up to a closing token that stands outside all braces. */
  String until(String closing) {
    Span opening = last();
    int from = at;
    int depth = 0;
    for (String token = take(); depth > 0 || !token.equals(closing); token = take()) {
      if (token.isEmpty()) {
        throw new Problem(opening, "this is never closed", "close it with " + closing);
      }
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
    }
    return tex.substring(from, start);
  }

  private int pastBlanks() {
    int from = at;
    while (from < tex.length() && Character.isWhitespace(tex.charAt(from))) {
      from++;
    }
    return from;
  }

  private int endOfToken(int from) {
    if (from == tex.length()) {
      return from;
    }
    int end = from + Character.charCount(tex.codePointAt(from));
    if (tex.charAt(from) != '\\' || end == tex.length()) {
      return end;
    }
    while (end < tex.length() && tex.charAt(end) < 128 && Character.isLetter(tex.charAt(end))) {
      end++;
    }
    return Math.max(end, from + 2);
  }
}
