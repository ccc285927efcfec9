package eliminant.internal.page.read.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where an inline macro ends. Its inner brackets may be balanced, or escaped as AsciiDoc asks, or
 * those of an interval; where they are none of these, the first plain one ends it.
 *
 * @param offset that of the bracket, or -1 if there is none
 * @param balanced whether all the inner brackets were accounted for
 */
record ClosingBracket(int offset, boolean balanced) {
  /** The start of a formula or a value. Meeting one after a closing bracket ends a search. */
  static final Pattern OPENING =
      Pattern.compile(
          "(?:stem|latexmath|asciimath):[a-z,-]*\\[|(?:compute|check|refute):[\\w,-]*\\[");

  /** What stands before or after a set. */
  private static final String SIGN =
      "(?:[=:]|\\\\(?:in|notin|su[bp]set(?:n?eq)?|cup|cap|times|(?:small)?setminus|backslash|to|mapsto|colon|(?:long)?rightarrow)\\b)";

  /** No formula ends with one of these, so a bracket after it may open ]0, 1[. */
  private static final Pattern BEFORE_INTERVAL =
      Pattern.compile(
          "(?:^|[(_^]\\{?|\\\\[{,;! ]|\\\\(?:left|mathopen\\{?|[bB]igg?l?|q?quad)|\\\\text\\{[^{}]*\\}|,|"
              + SIGN
              + ")[\\s\\h]*\\z");

  private static final Pattern BOUNDS =
      Pattern.compile("\\][^\\[\\],;]{1,80}[,;][^\\[\\]]{1,80}(?<!:)[\\[\\]]");
  private static final Pattern WORD = Pattern.compile("(?<![\\\\{\\p{L}])\\p{L}{3}");
  private static final Pattern AFTER_INTERVAL =
      Pattern.compile("\\[(?:\\]|\\^|[\\s\\h]*" + SIGN + ")");

  /** An open bracket or parenthesis, which may start an interval once a comma has followed it. */
  private record Open(char sign, boolean comma) {}

  /** The end of TeX or of an expression that starts at an offset. */
  static ClosingBracket ofFormula(String text, int from, int limit) {
    return ofFormula(text, from, limit, false);
  }

  private static ClosingBracket ofFormula(String text, int from, int limit, boolean nested) {
    Matcher next = OPENING.matcher(text);
    Matcher value = FormulaValues.OPENING.matcher(text);
    Deque<Open> open = new ArrayDeque<>();
    int first = -1;
    int plain = -1;
    for (int i = from; i < limit; i++) {
      char c = text.charAt(i);
      char before = text.charAt(i - 1);
      Open top = open.isEmpty() ? new Open(' ', false) : open.getFirst();
      if (first >= 0 && "slacr".indexOf(c) >= 0 && next.region(i, limit).lookingAt()) {
        break;
      } else if (c == 'c' && value.region(i, limit).lookingAt() && !nested) {
        // The brackets of a value in a formula are its own.
        i = Math.max(i, ofFormula(text, value.end(), limit, true).offset());
      } else if ((c == ',' || c == ';') && before != '\\' && !open.isEmpty()) {
        open.push(new Open(open.pop().sign(), true));
      } else if (c == ')' && (top.sign() == '(' || top.comma())) {
        open.pop();
      } else if (c == '['
          && top.sign() != '('
          && top.comma()
          && AFTER_INTERVAL.matcher(text).region(i, limit).lookingAt()) {
        // The end of [0, 1[, as it is written in French.
        open.pop();
      } else if (c == '[' || c == '(') {
        open.push(new Open(c, false));
      } else if (c == ']' && top.sign() != '[' && endOfInterval(text, from, i, limit) > 0) {
        i = endOfInterval(text, from, i, limit);
      } else if (c == ']') {
        boolean escaped = before == '\\';
        first = first < 0 && !escaped ? i : first;
        boolean bracket = open.stream().anyMatch(inner -> inner.sign() == '[');
        if (top.sign() == '(' && (top.comma() || escaped)) {
          // This ends (0, 1], unless no other bracket is left to end the macro.
          plain = plain < 0 && !bracket && !escaped ? i : plain;
          open.pop();
        } else if (bracket) {
          while (open.pop().sign() != '[') {
            // Parentheses that were never closed end with the bracket around them.
          }
        } else if (escaped) {
          open.push(new Open(']', false));
        } else {
          return new ClosingBracket(i, true);
        }
      }
    }
    return plain >= 0 ? new ClosingBracket(plain, false) : unbalanced(text, from, first);
  }

  /** The last bracket of ]0, 1[ or ]0, 1], if such an interval opens at an offset; else -1. */
  private static int endOfInterval(String text, int from, int bracket, int limit) {
    Matcher bounds = BOUNDS.matcher(text).region(bracket, limit);
    return bounds.lookingAt()
            && !WORD.matcher(bounds.group()).find()
            && BEFORE_INTERVAL.matcher(text.substring(from, bracket)).find()
        ? bounds.end() - 1
        : -1;
  }

  /** The end of signed words, which may hold other macros. */
  static ClosingBracket ofWords(String text, int from, int limit) {
    for (int i = from; i < limit; i++) {
      if (text.charAt(i) == '[') {
        i = Math.max(i, ofFormula(text, i + 1, limit).offset());
      } else if (text.charAt(i) == ']' && text.charAt(i - 1) != '\\') {
        return new ClosingBracket(i, true);
      }
    }
    return new ClosingBracket(-1, false);
  }

  private static ClosingBracket unbalanced(String text, int from, int first) {
    boolean taken = first >= 0 && text.substring(from, first).contains(":[");
    return new ClosingBracket(taken ? -1 : first, false);
  }
}
