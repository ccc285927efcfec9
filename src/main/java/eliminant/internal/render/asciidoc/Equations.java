package eliminant.internal.render.asciidoc;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jsoup.nodes.Element;

/** Turns {@code [stem]} blocks into displayed formulas, each with a link of its own. */
final class Equations {
  private record Model(
      String id,
      String number,
      String original,
      String formula,
      String originalLang,
      String lang) {}

  private Equations() {}

  static void shape(PageTree tree) {
    Map<String, Integer> counts = new HashMap<>();
    tree.blocks(Style.STEM).forEach((block, note) -> shape(tree, block, note, counts));
  }

  private static void shape(
      PageTree tree, Element block, BlockNote note, Map<String, Integer> counts) {
    Element passage = tree.enclosing(block, Style.PASSAGE);
    String series = passage == null || passage.id().isEmpty() ? "formula" : passage.id();
    int count = counts.merge(series, 1, Integer::sum);
    String notation = note.attribute("2").isEmpty() ? note.style() : note.attribute("2");
    PlacedText tex = tree.tex(undelimited(Objects.requireNonNull(note.body())), notation);
    PlacedText original = Words.choose(tex, true);
    PlacedText translation = Words.choose(tex, false);
    boolean twofold = passage != null && !original.text().equals(translation.text());
    Element equation =
        Shell.EQUATION.of(
            new Model(
                block.id().isEmpty() ? series + "-" + count : block.id(),
                number(note),
                twofold ? tree.slot(original, true) : "",
                tree.slot(translation, true),
                tree.header().originalLang(),
                tree.header().lang()));
    Element title = PageTree.takeTitle(block);
    if (title != null) {
      block.before(title);
    }
    tree.replace(block, equation);
  }

  /** The TeX without the {@code \[ \]} that AsciiDoc allows around it. */
  static PlacedText undelimited(PlacedText body) {
    PlacedText tex = body.strip();
    boolean delimited = tex.text().startsWith("\\[") && tex.text().endsWith("\\]");
    return delimited ? tex.trim(2, 2).strip() : tex;
  }

  private static String number(BlockNote note) {
    String number = Marks.unwrap(note.attribute("number")).replace('\'', '′');
    return number.isEmpty() || number.startsWith("(") ? number : "(" + number + ")";
  }
}
