package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.environment;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Block.ItemList;
import eliminant.internal.page.document.ItemLabels;
import eliminant.internal.page.document.Node;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Lists, with the label of each item written out. */
final class ListLatex {
  private static final List<String> BULLETS = List.of("\\textbullet", "\\textendash", "$\\circ$");
  private static final Set<String> UNMARKED =
      Set.of("checklist", "none", "no-bullet", "unstyled", "unnumbered", "bibliography");

  private final LatexWriter out;
  private int depth;

  ListLatex(LatexWriter out) {
    this.out = out;
  }

  String list(ItemList list, Node node) {
    if (list.type() == ItemList.Type.TERMS) {
      return out.write(node.without(Division.TITLE));
    }
    boolean bullets = list.type() == ItemList.Type.BULLETS;
    List<Node> items = node.children().stream().filter(item -> item.is(Division.ITEM)).toList();
    List<String> labels =
        IntStream.range(0, items.size()).mapToObj(i -> label(list, i, items.size())).toList();
    StringBuilder body = new StringBuilder();
    depth += bullets ? 1 : 0;
    for (int i = 0; i < items.size(); i++) {
      body.append("\\item[")
          .append(bullets ? labels.get(i) : out.text(labels.get(i), node.place()))
          .append("] ")
          .append(out.write(items.get(i)));
    }
    depth -= bullets ? 1 : 0;
    int longest = labels.stream().mapToInt(String::length).max().orElse(0);
    return bullets
        ? environment("itemize", body.toString())
        : environment("enumerate", body.toString(), String.valueOf(longest));
  }

  /** Terms that a screen shows beside their definitions, in a table, are printed above them. */
  String horizontal(Node node) {
    StringBuilder latex = new StringBuilder();
    for (Node part : node.without(Division.TITLE)) {
      if (part.kind() instanceof Block.Cell) {
        Division kind = part.hasRole("hdlist1") ? Division.TERM : Division.DEFINITION;
        latex.append(out.write(part.with(kind)));
      } else {
        latex.append(horizontal(part));
      }
    }
    return latex.toString();
  }

  private String label(ItemList list, int index, int count) {
    if (UNMARKED.contains(list.style())) {
      return "";
    } else if (list.type() == ItemList.Type.BULLETS) {
      return BULLETS.get(depth % BULLETS.size());
    }
    return list.type() == ItemList.Type.CALLOUTS
        ? "(" + ItemLabels.of(list, index, count) + ")"
        : ItemLabels.of(list, index, count) + ".";
  }
}
