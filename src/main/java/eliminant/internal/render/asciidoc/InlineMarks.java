package eliminant.internal.render.asciidoc;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Replaces each token in a page's HTML by what it stands for, and gives links their places. */
final class InlineMarks {
  private record Opened(Element words, Mark.OpenApp mark) {}

  private final PageTree tree;
  private final Marks marks;
  private final Apparatus apparatus;
  private final Deque<Opened> opened = new ArrayDeque<>();

  /** The last place passed, which is that of a link or else the nearest known. */
  private Place here;

  private boolean wordless;

  private InlineMarks(PageTree tree, Apparatus apparatus) {
    this.tree = tree;
    this.marks = tree.sources().marks();
    this.apparatus = apparatus;
    this.here = Place.of(tree.sources().all().get(0).file());
  }

  static void resolve(PageTree tree, Apparatus apparatus) {
    InlineMarks inline = new InlineMarks(tree, apparatus);
    for (Node node : tree.body().nodeStream().toList()) {
      inline.visit(node);
    }
    inline.opened.forEach(inline::reportUnclosed);
  }

  private void visit(Node node) {
    if (node instanceof Element element) {
      visitElement(element);
    } else if (node instanceof TextNode text && text.getWholeText().indexOf(Marks.OPEN) >= 0) {
      visitText(text);
    } else if (node instanceof DataNode data) {
      data.setWholeData(marks.restore(data.getWholeData()));
    } else if (node instanceof Comment comment) {
      comment.setData(marks.restore(comment.getData()));
    } else {
      wordless = false;
    }
  }

  private void visitElement(Element element) {
    here = tree.places().getOrDefault(element, here);
    if (element.hasAttr("href") || element.hasAttr("src")) {
      tree.places().put(element, here);
    }
    if (wordless) {
      tree.wordless().add(element);
      wordless = false;
    }
    for (Attribute attribute : element.attributes()) {
      if (attribute.getValue().indexOf(Marks.OPEN) >= 0) {
        attribute.setValue(Marks.replace(Marks.TOKEN, attribute.getValue(), this::inAttribute));
      }
    }
  }

  /** An image's alternative text, say, where nothing can be typeset. */
  private String inAttribute(MatchResult token) {
    Mark mark = marks.mark(token);
    if (mark instanceof Mark.Value value) {
      tree.report(Fault.error(value.block().place(), "an inline value cannot stand here"));
    }
    return mark instanceof Mark.Maths maths ? maths.tex().text() : mark.written();
  }

  private void visitText(TextNode node) {
    Element parent = Objects.requireNonNull(node.parentElement());
    String text = node.getWholeText();
    boolean code = parent.closest("pre, code, textarea, title") != null;
    StringBuilder pending = new StringBuilder();
    Matcher token = Marks.TOKEN.matcher(text);
    int done = 0;
    while (token.find()) {
      pending.append(text, done, token.start());
      done = token.end();
      Mark mark = marks.mark(token);
      wordless = mark instanceof Mark.Spot spot && spot.wordless() && done == text.length();
      if (code && !Marks.isLive(token) && !(mark instanceof Mark.Clock)) {
        pending.append(mark.written());
        reportIndented(mark, parent, token.start() == 0, text);
      } else if (mark instanceof Mark.OpenApp
          || (mark instanceof Mark.CloseApp && !opened.isEmpty())) {
        node.before(new TextNode(pending.toString()));
        pending.setLength(0);
        delimit(mark, node);
      } else {
        pending.append(replacement(mark, Marks.payload(token), parent, code));
      }
    }
    node.text(pending.append(text, done, text.length()).toString());
  }

  /** An indented {@code [compute]} opens no block: it starts a literal paragraph. */
  private void reportIndented(Mark mark, Element parent, boolean first, String text) {
    if (mark instanceof Mark.Suspect suspect && first && parent.closest(".literalblock") != null) {
      Fault fault = suspect.fault();
      tree.report(
          text.contains("\n")
              ? Fault.warning(fault.place(), fault.message()).withHint(fault.hint())
              : fault);
    }
  }

  private String replacement(Mark mark, String payload, Element parent, boolean code) {
    if (mark instanceof Mark.Maths maths) {
      return formula(maths, payload, parent);
    } else if (mark instanceof Mark.Value value) {
      PlacedText expression = value.expression();
      return tree.slot(
          new Draft.InlineValue(
              value.block(), expression.text(), expression.start(), expression.origin()));
    } else if (mark instanceof Mark.Bracket) {
      return "]";
    } else if (mark instanceof Mark.Spot spot) {
      here = spot.place();
    } else if (mark instanceof Mark.ApparatusList list && !code) {
      return apparatusList(list, parent);
    } else if (mark instanceof Mark.Suspect suspect && !code) {
      tree.report(suspect.fault());
    } else if (mark instanceof Mark.Clock clock) {
      tree.report(
          Fault.error(
                  LogFaults.mention(clock.written(), tree.sources()),
                  clock.written() + " would change from one build to the next")
              .withHint("write the date out, or set the attribute in the header"));
    }
    return mark.written();
  }

  private String formula(Mark.Maths maths, String payload, Element parent) {
    PlacedText tex = maths.tex();
    if (maths.substituted()) {
      tex = PlacedText.at(Parser.unescapeEntities(payload, false), tex.start());
    }
    if (tex.text().contains("\\|") && parent.closest("td, th") != null) {
      // In a table, AsciiDoc asks for a backslash before every bar.
      tex = tex.replace("\\|", "|");
    }
    tex = tree.tex(undelimited(tex), maths.macro());
    return tree.slot(Words.choose(tex, parent.closest(".original") != null), false);
  }

  /** The TeX without the dollars that AsciiDoc allows around it. */
  static PlacedText undelimited(PlacedText written) {
    String tex = written.text();
    return tex.length() > 2 && tex.startsWith("$") && tex.endsWith("$")
        ? written.trim(1, 1)
        : written;
  }

  private String apparatusList(Mark.ApparatusList list, Element parent) {
    Element block = parent.parent();
    boolean alone =
        parent.childNodeSize() == 1 && Marks.TOKEN.matcher(parent.wholeText()).matches();
    if (block == null || !block.hasClass("paragraph") || !alone) {
      tree.report(Fault.error(list.place(), "apparatus::[] must stand alone, between blank lines"));
      return list.written();
    }
    block.clearAttributes().addClass("apparatus-list");
    parent.tagName("div");
    return Slots.of(Slots.Kind.APPARATUS, 0);
  }

  /** Opens or closes the span of marked words, just before a node. */
  private void delimit(Mark mark, TextNode node) {
    if (mark instanceof Mark.OpenApp open) {
      Element words = new Element("span").addClass("app");
      node.before(words);
      opened.push(new Opened(words, open));
      return;
    }
    Opened last = opened.pop();
    if (!Objects.equals(node.parentElement(), last.words().parent())) {
      reportUnclosed(last);
      return;
    }
    List<Node> inside = new ArrayList<>();
    for (Node next = last.words().nextSibling();
        next != null && !next.equals(node);
        next = next.nextSibling()) {
      inside.add(next);
    }
    last.words().appendChildren(inside);
    last.words().textNodes().stream()
        .filter(text -> text.getWholeText().isEmpty())
        .forEach(Node::remove);
    apparatus.mark(last.words(), last.mark().entry());
  }

  private void reportUnclosed(Opened app) {
    apparatus.mark(app.words(), app.mark().entry());
    tree.report(
        Fault.error(app.mark().entry().place(), "these marked words overlap other markup")
            .withHint("close italics, links and table cells on the same side of the bracket"));
  }
}
