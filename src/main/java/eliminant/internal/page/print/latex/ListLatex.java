package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.environment;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Block.ItemList;
import eliminant.internal.page.document.Node;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Lists, with the label of each item written out. */
final class ListLatex {
  private static final List<String> BULLETS = List.of("\\textbullet", "\\textendash", "$\\circ$");
  private static final Set<String> UNMARKED =
      Set.of("checklist", "none", "no-bullet", "unstyled", "unnumbered", "bibliography");
  private static final String[] NUMERALS = "m cm d cd c xc l xl x ix v iv i".split(" ", -1);
  private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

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
      body.append("\\item[").append(labels.get(i)).append("] ").append(out.write(items.get(i)));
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
    int usual = list.reversed() ? count : 1;
    int start = list.start().matches("-?[0-9]{1,9}") ? Integer.parseInt(list.start()) : usual;
    int number = start + (list.reversed() ? -index : index);
    if (list.type() == ItemList.Type.CALLOUTS) {
      return "(" + number + ")";
    }
    String style = number < 1 || number > 3999 ? "" : list.style();
    String label =
        style.endsWith("alpha")
            ? letters(number)
            : style.endsWith("roman") ? roman(number) : "" + number;
    return (style.startsWith("upper") ? label.toUpperCase(Locale.ROOT) : label) + ".";
  }

  private static String letters(int number) {
    return number == 0 ? "" : letters((number - 1) / 26) + (char) ('a' + (number - 1) % 26);
  }

  private static String roman(int number) {
    StringBuilder numeral = new StringBuilder();
    int rest = number;
    for (int i = 0; i < VALUES.length; i++) {
      numeral.append(NUMERALS[i].repeat(rest / VALUES[i]));
      rest %= VALUES[i];
    }
    return numeral.toString();
  }
}
