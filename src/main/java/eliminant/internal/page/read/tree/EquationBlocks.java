package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.scan.FormulaWords;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.page.read.style.Style;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jsoup.nodes.Element;

/** Reads the {@code [stem]} blocks of a page, and gives each an id. */
final class EquationBlocks {
  private final TreeBuilder tree;
  private final Map<String, Integer> counts = new HashMap<>();

  EquationBlocks(TreeBuilder tree) {
    this.tree = tree;
  }

  Node read(Element block, BlockNote note) {
    Element passage = tree.enclosing(block, Style.PASSAGE);
    String series = passage == null || passage.id().isEmpty() ? "formula" : passage.id();
    int count = counts.merge(series, 1, Integer::sum);
    List<Node> check = FormulaChecks.of(note, block.id(), tree);
    if (block.id().isEmpty()) {
      block.id(series + "-" + count);
    }
    Place place = tree.here;
    Attributes attributes = tree.attributes(block.removeClass(note.style()), 1);
    List<Node> parts = new ArrayList<>(tree.takeTitle(block));
    String number = note.attribute("number").replace('\'', '′');
    if (!number.isEmpty()) {
      String label = number.startsWith("(") ? number : "(" + number + ")";
      parts.add(Node.of(Inline.Span.LABEL, place, InlineText.read(label, block, tree)));
    }
    parts.addAll(Apparatus.occurrences(note));
    String notation = note.attribute("2").isEmpty() ? note.style() : note.attribute("2");
    PlacedText tex =
        FormulaNotation.read(Objects.requireNonNull(note.body()).strip(), notation, tree);
    PlacedText original = FormulaWords.choose(tex, true);
    PlacedText translation = FormulaWords.choose(tex, false);
    List<Node> translated = List.of(tree.formula(translation, true));
    boolean same = passage == null || original.text().equals(translation.text());
    parts.addAll(
        same
            ? translated
            : Passages.sides(List.of(tree.formula(original, true)), translated, tree));
    parts.addAll(check);
    return new Node(Division.EQUATION, attributes, place, parts);
  }
}
