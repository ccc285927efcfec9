package eliminant.internal.render.view;

import eliminant.internal.render.template.Resources;
import eliminant.internal.render.template.Template;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Explains the signs that a block uses and that a reader may not know. */
final class NotationKey {
  private static final Template KEY = Template.load("theme/templates/notation");

  /** A line of the table: the functions that use a sign, its TeX, and its meaning. */
  private record Sign(List<String> functions, String sign, String meaning) {}

  private static final List<Sign> SIGNS =
      Resources.text("theme/notation.tsv")
          .lines()
          .map(line -> line.split("\t", -1))
          .map(cells -> new Sign(Arrays.asList(cells[0].split(" ", -1)), cells[1], cells[2]))
          .toList();

  private NotationKey() {}

  /** The key for the given functions; empty if none needs one. */
  static String render(Set<String> functions, Press press) {
    List<Sign> used =
        SIGNS.stream()
            .filter(sign -> sign.functions().stream().anyMatch(functions::contains))
            .map(s -> new Sign(s.functions(), press.inline(s.sign()), press.prose(s.meaning())))
            .toList();
    return used.isEmpty() ? "" : KEY.render(used);
  }
}
