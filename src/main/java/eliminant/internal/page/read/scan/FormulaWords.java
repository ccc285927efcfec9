package eliminant.internal.page.read.scan;

import eliminant.internal.page.read.source.PlacedText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code \words{d’où}{whence}}: words within a formula, in the original and in translation. */
public final class FormulaWords {
  private static final Pattern COMMAND = Pattern.compile("\\\\words\\s*(?=\\{)");

  private FormulaWords() {}

  /** The formula in one language. A malformed command is kept, for the typesetter to refuse. */
  public static PlacedText choose(PlacedText formula, boolean original) {
    String tex = formula.text();
    List<PlacedText.Edit> edits = new ArrayList<>();
    Matcher command = COMMAND.matcher(tex);
    for (int next = 0; command.find(next); ) {
      int between = groupEnd(tex, command.end());
      int end = between < 0 ? -1 : groupEnd(tex, between);
      next = Math.max(end, command.end());
      if (end >= 0 && original) {
        edits.add(new PlacedText.Edit(command.start(), command.end(), "\\text"));
        edits.add(new PlacedText.Edit(between, end, ""));
      } else if (end >= 0) {
        edits.add(new PlacedText.Edit(command.start(), between, "\\text"));
      }
    }
    return formula.edited(edits);
  }

  /** The offset after the braced group that comes next, or -1 if none does. */
  private static int groupEnd(String tex, int from) {
    int depth = 0;
    boolean escaped = false;
    for (int i = from; i < tex.length(); i++) {
      char c = tex.charAt(i);
      if (c == '{' && !escaped) {
        depth++;
      } else if (depth == 0 && !Character.isWhitespace(c)) {
        return -1;
      } else if (c == '}' && !escaped && --depth == 0) {
        return i + 1;
      }
      escaped = !escaped && c == '\\';
    }
    return -1;
  }
}
