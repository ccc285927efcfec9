package eliminant.internal.page.html.math;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** KaTeX's errors, in this tool's words and placed within the formula. */
final class TexErrors {
  private static final Pattern UNDEFINED = Pattern.compile("Undefined control sequence: (.*)");

  private TexErrors() {}

  /** The error that KaTeX reported at this offset, which is negative if it gave none. */
  static Typeset.BadTex describe(String tex, String message, int offset, int length) {
    Matcher undefined = UNDEFINED.matcher(message);
    if (undefined.matches()) {
      // Within the text of a macro, KaTeX counts from the start of that text.
      String name = undefined.group(1);
      int start = tex.startsWith(name, offset) ? offset : Math.max(0, tex.indexOf(name));
      return new Typeset.BadTex("unknown command " + name, start, name.length());
    }
    if (message.startsWith("Too many expansions")) {
      return new Typeset.BadTex("a macro expands endlessly", 0, tex.length());
    }
    int brace = unclosedBrace(tex);
    if (brace >= 0 && (message.endsWith("got 'EOF'") || message.contains("end of input"))) {
      return new Typeset.BadTex("this { is never closed", brace, 1);
    }
    String clause = message.replace("'EOF'", "the end of the formula").replaceFirst("\\.$", "");
    if (!clause.startsWith("KaTeX") && !clause.startsWith("LaTeX") && !clause.isEmpty()) {
      clause = Character.toLowerCase(clause.charAt(0)) + clause.substring(1);
    }
    return offset < 0 || offset > tex.length()
        ? new Typeset.BadTex(clause, 0, Math.max(1, tex.length()))
        : new Typeset.BadTex(clause, offset, Math.max(1, length));
  }

  /** The offset of the outermost brace that is still open at the end, or -1. */
  private static int unclosedBrace(String tex) {
    int depth = 0;
    int outermost = -1;
    boolean escaped = false;
    for (int i = 0; i < tex.length(); i++) {
      char c = tex.charAt(i);
      if (!escaped && c == '{' && depth++ == 0) {
        outermost = i;
      } else if (!escaped && c == '}') {
        depth--;
      }
      escaped = !escaped && c == '\\';
    }
    return depth > 0 ? outermost : -1;
  }
}
