package eliminant.internal.page.read;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Reads a run of siblings, and replaces each token in their text by what it stands for. */
final class InlineMarks {
  /** An {@code app:ID[}, and how many nodes came before it. */
  private record Opened(Reference entry, int start) {}

  private final TreeBuilder tree;
  private final Marks marks;
  private final List<Node> nodes = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder();
  private final Deque<Opened> opened = new ArrayDeque<>();

  /** Whether the last thing read was the spot before a link that has no words. */
  private boolean wordless;

  private InlineMarks(TreeBuilder tree) {
    this.tree = tree;
    this.marks = tree.sources.marks();
  }

  static List<Node> read(List<? extends org.jsoup.nodes.Node> siblings, TreeBuilder tree) {
    var run = new InlineMarks(tree);
    siblings.forEach(run::visit);
    return run.finish();
  }

  /** The value of a block's attribute, which may hold macros but no other markup. */
  static List<Node> read(String value, Element block, TreeBuilder tree) {
    var run = new InlineMarks(tree);
    run.visitText(Marks.unwrap(value), block);
    return run.finish();
  }

  private List<Node> finish() {
    while (!opened.isEmpty()) {
      tree.report(
          Fault.error(opened.getFirst().entry().place(), "these marked words overlap other markup")
              .withHint("close italics, links and table cells on the same side of the bracket"));
      closeMarkedWords();
    }
    flush();
    return nodes;
  }

  private void visit(org.jsoup.nodes.Node node) {
    boolean afterSpot = wordless;
    wordless = false;
    if (node instanceof Element element) {
      flush();
      nodes.addAll(tree.element(element, afterSpot));
    } else if (node instanceof TextNode text) {
      visitText(text.getWholeText(), Objects.requireNonNull(text.parentElement()));
    } else if (node instanceof DataNode data) {
      addVerbatim(data.getWholeData());
    } else if (node instanceof Comment comment) {
      addVerbatim("<!--" + comment.getData() + "-->");
    }
  }

  private void addVerbatim(String html) {
    add(Node.of(new Inline.RawHtml("", false, marks.restore(html)), tree.here));
  }

  private void add(Node node) {
    flush();
    nodes.add(node);
  }

  private void flush() {
    if (!pending.isEmpty()) {
      nodes.add(Node.text(Marks.scrub(pending.toString()), tree.here));
      pending.setLength(0);
    }
  }

  private void visitText(String text, Element parent) {
    boolean code =
        text.indexOf(Marks.OPEN) >= 0 && parent.closest("pre, code, textarea, title") != null;
    int done = 0;
    for (Matcher token = Marks.TOKEN.matcher(text); token.find(); done = token.end()) {
      pending.append(text, done, token.start());
      Mark mark = marks.mark(token);
      wordless = mark instanceof Mark.Spot spot && spot.wordless() && token.end() == text.length();
      if (code && !Marks.isLive(token) && !(mark instanceof Mark.Clock)) {
        pending.append(mark.written());
        // An indented [compute] opens no block: it starts a literal paragraph.
        boolean indented = token.start() == 0 && parent.closest(".literalblock") != null;
        if (indented && mark instanceof Mark.Suspect suspect) {
          tree.report(text.contains("\n") ? suspect.fault().asWarning() : suspect.fault());
        }
      } else {
        replace(mark, Marks.payload(token), parent, code);
      }
    }
    pending.append(text, done, text.length());
  }

  private void replace(Mark mark, String payload, Element parent, boolean code) {
    if (mark instanceof Mark.Maths maths) {
      add(formula(maths, payload, parent));
    } else if (mark instanceof Mark.Value value) {
      PlacedText expression = value.expression();
      var kind = new Inline.Computed(value.block(), expression.text(), expression.origin(), null);
      add(Node.of(kind, expression.start()));
    } else if (mark instanceof Mark.OpenApp open) {
      flush();
      opened.push(new Opened(open.entry(), nodes.size()));
    } else if (mark instanceof Mark.CloseApp && !opened.isEmpty()) {
      closeMarkedWords();
    } else if (mark instanceof Mark.Bracket) {
      pending.append(']');
    } else if (mark instanceof Mark.Spot spot) {
      tree.here = spot.place();
    } else if (mark instanceof Mark.Finished finished
        && (!code || parent.is(".verseblock > pre"))
        && (finished.node().kind() instanceof Inline || isAlone(parent))) {
      add(finished.node());
    } else {
      pending.append(mark.written());
      complain(mark, code);
    }
  }

  private void complain(Mark mark, boolean code) {
    if (mark instanceof Mark.Finished list && !code) {
      String rule = "::[] must be on its own line, between blank lines";
      Place place = list.node().place();
      tree.report(
          list.node().is(Block.Division.APPARATUS)
              ? Fault.error(place, "apparatus" + rule)
              : Fault.warning(place, "bibliography" + rule));
    } else if (mark instanceof Mark.Suspect suspect && !code) {
      tree.report(suspect.fault());
    } else if (mark instanceof Mark.Clock clock) {
      Place place = LogFaults.mention(clock.written(), tree.sources);
      tree.report(
          Fault.error(place, clock.written() + " would change from one build to the next")
              .withHint("write the date out, or set the attribute in the header"));
    }
  }

  /** Whether one token is all of a paragraph. */
  private static boolean isAlone(Element parent) {
    Element block = parent.parent();
    return block != null
        && block.hasClass("paragraph")
        && parent.childNodeSize() == 1
        && Marks.TOKEN.matcher(parent.wholeText()).matches();
  }

  private Node formula(Mark.Maths maths, String payload, Element parent) {
    PlacedText tex = maths.tex();
    if (maths.substituted()) {
      tex = PlacedText.at(Marks.scrub(Parser.unescapeEntities(payload, false)), tex.start());
    }
    if (tex.text().contains("\\|") && parent.closest("table.tableblock") != null) {
      // In a table, AsciiDoc asks for a backslash before every bar.
      tex = tex.replace("\\|", "|");
    }
    tex = FormulaText.read(tex, maths.macro(), tree);
    return tree.formula(FormulaWords.choose(tex, Passages.isOriginal(parent, tree)), false);
  }

  private void closeMarkedWords() {
    flush();
    Opened last = opened.pop();
    List<Node> words = nodes.subList(last.start(), nodes.size());
    Node marked = Apparatus.mark(last.entry(), words);
    words.clear();
    nodes.add(marked);
  }
}
