package eliminant.internal.compute.syntax;

/**
 * A word or sign of a script.
 *
 * @param text in its plain spelling, and for a name in the one spelling that it has
 * @param startsLine whether it is the first of its line
 */
record Token(Kind kind, String text, Span span, boolean startsLine) {
  enum Kind {
    NUMBER,
    NAME,
    KEYWORD,
    /** Where a JavaScript template puts a value. */
    HOLE,
    /** An operator, a bracket, or anything that the language has no use for. */
    SIGN,
    END
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  boolean isWord(String word) {
    return kind == Kind.NAME && text.equals(word);
  }

  boolean opens() {
    return is("(") || is("[") || is("{");
  }

  boolean closes() {
    return is(")") || is("]") || is("}");
  }

  /** Whether nothing stands between an earlier token and this one. */
  boolean touches(Token earlier) {
    return span.start() <= earlier.span.end();
  }
}
