package eliminant.internal.render.asciidoc;

import java.util.List;
import org.jsoup.nodes.Element;

/** Inline HTML reduced to what can stand in a link, a table of contents or a citation. */
final class Phrases {
  private static final String SIGNS = "a.app-sign, sup.footnote, sup.footnoteref, a.footnote-ref";

  private Phrases() {}

  /** A copy with no link, no id, and no sign that calls a note. */
  static Element bare(Element element) {
    Element copy = element.clone();
    copy.select(SIGNS).remove();
    for (Element inner : copy.select("a, span.app")) {
      if (inner.parent() != null && !inner.equals(copy)) {
        inner.unwrap();
      }
    }
    copy.getAllElements().removeAttr("id");
    return copy;
  }

  /** The words, with TeX between dollars and a real dollar escaped; a value keeps its slot. */
  static String text(Element element, List<Draft.PlacedFormula> formulas) {
    String words = bare(element).wholeText().replace("$", "\\$");
    String text =
        Slots.replace(
            words,
            (kind, number) ->
                switch (kind) {
                  case FORMULA -> "$" + formulas.get(number).formula().tex() + "$";
                  case VALUE -> Slots.of(kind, number);
                  default -> "";
                });
    return text.replaceAll("\\s+", " ").strip();
  }
}
