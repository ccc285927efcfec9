package eliminant.internal.render.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Plain text with TeX between dollar signs; {@code \$} is a dollar sign itself.
 *
 * @param words the text before each formula, and after the last
 */
record Prose(List<String> words, List<String> formulas) {
  private static final Pattern TEX = Pattern.compile("(?<!\\\\)\\$((?:\\\\.|[^$\\\\])++)\\$");

  static Prose of(String text) {
    List<String> words = new ArrayList<>();
    List<String> formulas = new ArrayList<>();
    Matcher tex = TEX.matcher(text);
    int done = 0;
    while (tex.find()) {
      words.add(text.substring(done, tex.start()));
      formulas.add(tex.group(1));
      done = tex.end();
    }
    words.add(text.substring(done));
    return new Prose(words.stream().map(part -> part.replace("\\$", "$")).toList(), formulas);
  }

  String join(UnaryOperator<String> text, UnaryOperator<String> formula) {
    StringBuilder joined = new StringBuilder(text.apply(words.get(0)));
    for (int i = 0; i < formulas.size(); i++) {
      joined.append(formula.apply(formulas.get(i))).append(text.apply(words.get(i + 1)));
    }
    return joined.toString();
  }
}
