package eliminant.internal.page.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Puts computed values into a formula, each in brackets unless it is whole without them. */
public final class TexValues {
  private static final String RELATIONS = "[=<>&,;.]|\\\\(?:[lgn]eq?|equiv|q?quad|\\\\)";
  private static final String BEFORE = RELATIONS + "|[(\\[]|\\\\begin.*|";
  private static final String AFTER = RELATIONS + "|[-+)\\]]|\\\\(?:end.*|right|tag|label)|";

  private TexValues() {}

  /** The tokens, whose macros are expanded, with the TeX of a value for each of their holes. */
  public static List<TexToken> insert(List<TexToken> tokens, Map<String, String> values) {
    List<TexToken> out = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      String tex = values.get(tokens.get(i).text());
      out.addAll(
          tex == null ? List.of(tokens.get(i)) : TexTokens.of(set(tex, tokens, i), tokens.get(i)));
    }
    return out;
  }

  private static String set(String tex, List<TexToken> tokens, int at) {
    String before = neighbour(tokens, at, -1, 1);
    String after = neighbour(tokens, at, 1, 1);
    boolean argument = before.matches("[\\^_]|\\\\(?:sqrt|[dt]?frac)");
    // Braces that are no argument are not printed.
    boolean opened =
        before.equals("{")
            && neighbour(tokens, at, -1, 2).matches("[\\^_}]|\\\\(?:sqrt|[dt]?frac|binom|boxed)");
    boolean closed = after.equals("}") && !neighbour(tokens, at, 1, 2).matches("[\\^_!']");
    boolean starts =
        opened || before.matches(BEFORE) || (before.equals("+") && !tex.startsWith("-"));
    boolean ends = after.matches(AFTER) || (opened && after.equals("}")) || closed;
    boolean symbol =
        tex.matches("(?:[a-zA-Z]|\\\\[a-zA-Z]+)(?:_\\{[0-9,]+})?|\\\\begin\\{bmatrix}.*")
            || (tex.matches("[0-9]+")
                && (starts || before.matches("[-/]|\\\\cdot|\\\\times"))
                && !after.matches("[0-9]|\\\\[dt]?frac"));
    if (argument) {
      return "{" + tex + "}";
    }
    boolean tall = tex.contains("frac");
    return symbol || (starts && ends) ? tex : tall ? "\\left(" + tex + "\\right)" : "(" + tex + ")";
  }

  /** The text of the nth token that is no space, in one direction; empty if there is none. */
  private static String neighbour(List<TexToken> tokens, int from, int direction, int nth) {
    int left = nth;
    for (int i = from + direction; i >= 0 && i < tokens.size(); i += direction) {
      if (!tokens.get(i).isSpace() && --left == 0) {
        return tokens.get(i).text();
      }
    }
    return "";
  }
}
