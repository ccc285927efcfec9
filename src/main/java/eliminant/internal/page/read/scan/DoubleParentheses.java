package eliminant.internal.page.read.scan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells k((t)) from an index term, whose parentheses AsciiDoc does not print. */
final class DoubleParentheses {
  private static final Pattern TERM = Pattern.compile("(?s)\\(\\((.{1,2000}?)\\)\\)(?!\\))");

  /** A term has a word, and no sum, power or equation. */
  private static final Pattern WORDS =
      Pattern.compile("(?s)(?!.*\\w ?[+=^] ?\\w).*(?:\\p{L}\\p{L}|\\p{IsHan}).*");

  private static final Pattern FORMULA = Pattern.compile("(?:stem|latexmath):\\[[^\\]]*\\]");

  private DoubleParentheses() {}

  /** Whether those that open at an offset close, but around no term. */
  static boolean areMathematics(String text, int from, int limit) {
    Matcher term = TERM.matcher(text).region(from, limit);
    if (!term.lookingAt()) {
      return false;
    }
    String inner = FORMULA.matcher(term.group(1)).replaceAll("formula");
    boolean argument =
        !inner.startsWith("(")
            && from > 0
            && Character.isLetterOrDigit(text.charAt(from - 1))
            && !Character.isIdeographic(text.charAt(from - 1));
    return argument || closesEarly(inner) || !WORDS.matcher(inner).matches();
  }

  /** As in ((a + b)(c + d)). */
  private static boolean closesEarly(String inner) {
    int depth = 0;
    for (int i = 0; i < inner.length() && depth >= 0; i++) {
      depth += inner.charAt(i) == '(' ? 1 : inner.charAt(i) == ')' ? -1 : 0;
    }
    return depth < 0;
  }
}
