package eliminant.internal.page.html.example;

import eliminant.internal.compute.citation.StyledText;
import eliminant.internal.compute.citation.StyledText.Run;
import eliminant.internal.compute.citation.StyledText.Style;
import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Kind;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Origin;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Between the nodes of a title or a notice and the text that a record keeps of it. */
public final class StyledTexts {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private StyledTexts() {}

  /** The words, formulas and emphasis; a link keeps its words only, since its target may go. */
  public static StyledText of(List<Node> nodes) {
    List<Run> runs = new ArrayList<>();
    nodes.forEach(node -> collect(node, Style.TEXT, runs));
    return new StyledText(runs);
  }

  private static void collect(Node node, Style style, List<Run> runs) {
    Kind kind = node.kind();
    boolean raised = node.is(Inline.Span.SUPERSCRIPT);
    String script = raised || node.is(Inline.Span.SUBSCRIPT) ? Phrases.text(node.children()) : "";
    if (kind instanceof Inline.Text text) {
      add(style, SPACES.matcher(text.text()).replaceAll(" "), runs);
    } else if (kind instanceof Inline.Maths maths) {
      runs.add(new Run(Style.TEX, maths.formula().tex().strip()));
    } else if (kind instanceof Inline.Computed value && value.result() != null) {
      collect(value.result(), style, runs);
    } else if (script.matches("[A-Za-z0-9+-]+")) {
      runs.add(new Run(Style.TEX, "{}" + (raised ? "^" : "_") + "{\\mathrm{" + script + "}}"));
    } else if (node.is(Inline.Span.LINE_BREAK)) {
      add(style, " ", runs);
    } else {
      boolean stressed = node.is(Inline.Span.EMPHASIS) || node.is(Inline.Span.STRONG);
      Style inner = stressed ? Style.EMPHASIS : node.is(Inline.Span.CODE) ? Style.CODE : style;
      node.children().forEach(child -> collect(child, inner, runs));
    }
  }

  private static void collect(InlineDisplay value, Style style, List<Run> runs) {
    TextRun shown = value.shown();
    switch (shown.kind()) {
      case TEX -> runs.add(new Run(Style.TEX, shown.text().strip()));
      case NUMBER -> add(style, shown.text().replace('-', '−'), runs);
      case WORDS -> add(style, shown.text(), runs);
    }
    if (!value.size().isEmpty()) {
      add(style, " (" + value.size() + ")", runs);
    }
  }

  private static void add(Style style, String text, List<Run> runs) {
    boolean joins = !runs.isEmpty() && runs.get(runs.size() - 1).style() == style;
    runs.add(new Run(style, joins ? runs.remove(runs.size() - 1).text() + text : text));
  }

  /** TeX that a later KaTeX refuses is shown as it is, since a record cannot be changed. */
  static Node formula(Formula formula, Typesetter typesetter) {
    Place place = Place.of("");
    return typesetter.typeset(formula) instanceof Typeset.Html
        ? Node.of(new Inline.Maths(formula, Origin.at(place)), place)
        : Node.of(Inline.Span.CODE, place, Node.text(formula.tex(), place));
  }

  /** The nodes of a kept text, for a page in English. */
  static List<Node> nodes(StyledText text, String lang, Typesetter typesetter) {
    Place place = Place.of("");
    List<Node> nodes = new ArrayList<>();
    for (Run run : text.runs()) {
      List<Node> words = List.of(Node.text(run.text(), place));
      nodes.add(
          switch (run.style()) {
            case TEXT -> words.get(0);
            case EMPHASIS -> Node.of(Inline.Span.EMPHASIS, place, words);
            case CODE -> Node.of(Inline.Span.CODE, place, words);
            case TEX -> formula(Formula.inline(run.text()), typesetter);
          });
    }
    return lang.equals("en") || nodes.isEmpty()
        ? nodes
        : List.of(new Node(Inline.Span.NEUTRAL, Attributes.NONE.withLang(lang), place, nodes));
  }
}
