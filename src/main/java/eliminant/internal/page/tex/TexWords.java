package eliminant.internal.page.tex;

import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Between words in TeX, such as a tag, and running text, which can wrap and be linked to. */
public final class TexWords {
  /** The commands that refer to a label. */
  public static final Set<String> REFERENCES = Macros.commands("eqref ref cref Cref autoref");

  private static final Map<String, Inline.Span> SPANS =
      Map.of(
          "\\emph", Inline.Span.EMPHASIS,
          "\\textit", Inline.Span.EMPHASIS,
          "\\textbf", Inline.Span.STRONG,
          "\\texttt", Inline.Span.CODE);
  private static final Set<String> UPRIGHT = Macros.commands("text textrm textup textnormal");

  private final List<Node> nodes = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final Place place;

  private TexWords(Place place) {
    this.place = place;
  }

  /** The nodes of some words. A reference, or any command not known here, stays a formula. */
  public static List<Node> nodes(List<TexToken> tokens, Place place) {
    var words = new TexWords(place);
    for (var in = new TexInput(tokens); in.hasNext(); ) {
      words.read(in.next(), in);
    }
    words.flush();
    return words.nodes;
  }

  private void read(TexToken token, TexInput in) {
    Inline.Span span = SPANS.get(token.text());
    if (token.is("$") || token.is("\\(")) {
      addFormula(in.until(List.of(token.is("$") ? "$" : "\\)"), token));
    } else if (span != null) {
      flush();
      nodes.add(Node.of(span, place, nodes(in.argument(token), place)));
    } else if (token.isSpace() || token.is("\\ ")) {
      text.append(' ');
    } else if (token.text().matches("\\\\[#$%&_{}]")) {
      text.append(token.text().charAt(1));
    } else if (token.isCommand() && !UPRIGHT.contains(token.text())) {
      List<TexToken> command = withArguments(token, in);
      boolean reference = REFERENCES.contains(token.text());
      addFormula(reference ? command : TexTokens.between("\\text{", command, "}", token));
    } else if (!token.isCommand() && token.nesting() == 0) {
      text.append(token.is("~") ? "\u00A0" : token.text());
    }
  }

  /** A command and the groups after it, or an accent and its letter. */
  private static List<TexToken> withArguments(TexToken command, TexInput in) {
    List<TexToken> whole = new ArrayList<>(List.of(command));
    if (command.text().matches("\\\\['`^\"~=.cuvH]") || in.comes("*")) {
      whole.addAll(in.item(command));
    }
    while (TexTokens.text(in.ahead(1)).equals("{")) {
      whole.addAll(in.item(command));
    }
    return whole;
  }

  private void addFormula(List<TexToken> tokens) {
    flush();
    nodes.add(TexTokens.node(tokens, false, place));
  }

  private void flush() {
    if (!text.isEmpty()) {
      String set = text.toString().replace("---", "—").replace("--", "–").replace("``", "“");
      set = set.replaceAll("(“[^']*)''", "$1”").replaceAll("(?<=\\p{L})'(?=\\p{L}|$)", "’");
      nodes.add(Node.text(set.replace('\'', '′'), place));
      text.setLength(0);
    }
  }

  /** Running text as the argument of a {@code \text}. */
  public static String tex(List<Node> nodes) {
    StringBuilder tex = new StringBuilder();
    for (Node node : nodes) {
      if (node.kind() instanceof Inline.Text words) {
        String escaped =
            words.text().replace("\\", "\\textbackslash ").replaceAll("[#$%&_{}]", "\\\\$0");
        tex.append(escaped.replace("^", "\\textasciicircum ").replace("′", "${}'$"));
      } else if (node.kind() instanceof Inline.Maths maths) {
        tex.append('$').append(maths.formula().tex()).append('$');
      } else {
        tex.append(tex(node.children()));
      }
    }
    return tex.toString();
  }
}
