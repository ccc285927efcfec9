package eliminant.internal.page.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Running text, reduced to what can stand in a link, a table of contents or a name. */
public final class Phrases {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Phrases() {}

  /** A copy with no link, no id, and no sign that calls a note. */
  public static List<Node> bare(List<Node> nodes) {
    List<Node> bare = new ArrayList<>();
    for (Node node : nodes) {
      Kind kind = node.kind();
      if (kind instanceof Inline.Sign
          || kind instanceof Inline.Check
          || kind instanceof Inline.FootnoteCall
          || kind instanceof Inline.OriginalPage
          || node.hasRole("footnote-ref")) {
        continue;
      }
      List<Node> inner = bare(node.children());
      if (kind instanceof Inline.Link
          || kind instanceof Inline.Signed
          || node.is(Inline.Span.ANCHOR)) {
        bare.addAll(inner);
      } else {
        bare.add(new Node(kind, node.attributes().withId(""), node.place(), inner));
      }
    }
    return bare;
  }

  /** The words on one line, with each formula as its TeX. */
  public static String text(List<Node> nodes) {
    return text(bare(nodes), Formula::tex);
  }

  /** The words on one line, with each formula as a function writes it. */
  public static String text(List<Node> nodes, Function<Formula, String> formula) {
    StringBuilder text = new StringBuilder();
    nodes.forEach(node -> append(node, formula, text));
    return SPACES.matcher(text).replaceAll(" ").strip();
  }

  private static void append(Node node, Function<Formula, String> formula, StringBuilder text) {
    if (node.kind() instanceof Inline.Text words) {
      text.append(words.text());
    } else if (node.kind() instanceof Inline.Maths maths) {
      text.append(formula.apply(maths.formula()));
    } else if (node.kind() instanceof Inline.Computed value) {
      text.append(value.result() == null ? "…" : value.result().shortText());
    } else {
      String gap = startsLine(node) ? " " : "";
      text.append(gap);
      node.children().forEach(child -> append(child, formula, text));
      text.append(gap);
    }
  }

  /** Whether the words before a node and those in or after it are on different lines. */
  public static boolean startsLine(Node node) {
    return node.kind() instanceof Block
        || node.is(Inline.Span.LINE_BREAK)
        || (node.kind() instanceof Inline.RawHtml raw && raw.block());
  }

  /** Whether a node is typeset: a formula, or an inline value. */
  public static boolean isFormula(Node node) {
    return node.kind() instanceof Inline.Maths
        || node.kind() instanceof Inline.Computed
        || (node.is(Inline.Span.NEUTRAL) && hasCheck(node));
  }

  /** Whether a node holds a formula that is to be checked or refuted, with its mark. */
  public static boolean hasCheck(Node node) {
    return node.children().stream().anyMatch(part -> part.kind() instanceof Inline.Check);
  }
}
