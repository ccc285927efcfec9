package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.read.scan.FormulaWords;
import eliminant.internal.page.read.scan.Placeholder;
import eliminant.internal.page.read.scan.Placeholders;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.page.read.warn.LogFaults;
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
final class InlineText {
  /** An {@code app:ID[}, and how many nodes came before it. */
  private record Opened(Reference entry, int start) {}

  private final TreeBuilder tree;
  private final Placeholders placeholders;
  private final List<Node> nodes = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder();
  private final Deque<Opened> opened = new ArrayDeque<>();

  /** Whether the last thing read was the spot before a link that has no words. */
  private boolean wordless;

  private InlineText(TreeBuilder tree) {
    this.tree = tree;
    this.placeholders = tree.sources.placeholders();
  }

  static List<Node> read(List<? extends org.jsoup.nodes.Node> siblings, TreeBuilder tree) {
    var run = new InlineText(tree);
    siblings.forEach(run::visit);
    return run.finish();
  }

  /** The value of a block's attribute, which may hold macros but no other markup. */
  static List<Node> read(String value, Element block, TreeBuilder tree) {
    var run = new InlineText(tree);
    run.visitText(Placeholders.unwrap(value), block);
    return run.finish();
  }

  private List<Node> finish() {
    while (!opened.isEmpty()) {
      tree.report(
          Fault.error(
                  opened.getFirst().entry().place(),
                  "the words of this app: macro overlap other markup")
              .withHint("close italics, links and table cells on the same side of the bracket"));
      closeSigned();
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
    add(Node.of(new Inline.RawHtml("", false, placeholders.restore(html)), tree.here));
  }

  private void add(Node node) {
    flush();
    nodes.add(node);
  }

  private void flush() {
    if (!pending.isEmpty()) {
      nodes.add(Node.text(Placeholders.scrub(pending.toString()), tree.here));
      pending.setLength(0);
    }
  }

  private void visitText(String text, Element parent) {
    boolean code =
        text.indexOf(Placeholders.OPEN) >= 0
            && parent.closest("pre, code, textarea, title") != null;
    int done = 0;
    for (Matcher token = Placeholders.TOKEN.matcher(text); token.find(); done = token.end()) {
      pending.append(text, done, token.start());
      Placeholder placeholder = placeholders.of(token);
      wordless =
          placeholder instanceof Placeholder.Spot spot
              && spot.wordless()
              && token.end() == text.length();
      if (code && !Placeholders.isLive(token) && !(placeholder instanceof Placeholder.Clock)) {
        pending.append(placeholder.written());
        // An indented [compute] opens no block: it starts a literal paragraph.
        boolean indented = token.start() == 0 && parent.closest(".literalblock") != null;
        if (indented && placeholder instanceof Placeholder.Suspect suspect) {
          tree.report(text.contains("\n") ? suspect.fault().asWarning() : suspect.fault());
        }
      } else {
        replace(placeholder, Placeholders.payload(token), parent, code);
      }
    }
    pending.append(text, done, text.length());
  }

  private void replace(Placeholder placeholder, String payload, Element parent, boolean code) {
    if (placeholder instanceof Placeholder.Maths maths) {
      add(formula(maths, payload, parent));
    } else if (placeholder instanceof Placeholder.Claim claim) {
      var maths = new Placeholder.Maths(claim.written(), "stem", claim.tex(), false);
      add(FormulaChecks.of(claim, formula(maths, payload, parent)));
    } else if (placeholder instanceof Placeholder.Value value) {
      PlacedText expression = value.expression();
      var kind = new Inline.Computed(value.block(), expression.text(), expression.origin(), null);
      add(Node.of(kind, expression.start()));
    } else if (placeholder instanceof Placeholder.OpenApp open) {
      flush();
      opened.push(new Opened(open.entry(), nodes.size()));
    } else if (placeholder instanceof Placeholder.CloseApp && !opened.isEmpty()) {
      closeSigned();
    } else if (placeholder instanceof Placeholder.Bracket) {
      pending.append(']');
    } else if (placeholder instanceof Placeholder.Spot spot) {
      tree.here = spot.place();
    } else if (placeholder instanceof Placeholder.Finished finished
        && (!code || parent.is(".verseblock > pre"))
        && (finished.node().kind() instanceof Inline || isAlone(parent))) {
      if (finished.node().kind() instanceof Inline.OriginalPage) {
        Passages.checkPageStart(finished.node(), parent, tree);
      }
      add(finished.node());
    } else {
      pending.append(placeholder.written());
      complain(placeholder, code);
    }
  }

  private void complain(Placeholder placeholder, boolean code) {
    if (placeholder instanceof Placeholder.Finished list && !code) {
      String rule = "::[] must be on its own line, between blank lines";
      Place place = list.node().place();
      tree.report(
          list.node().is(Block.Division.APPARATUS)
              ? Fault.error(place, "apparatus" + rule)
              : Fault.warning(place, "bibliography" + rule));
    } else if (placeholder instanceof Placeholder.Suspect suspect && !code) {
      tree.report(suspect.fault());
    } else if (placeholder instanceof Placeholder.Clock clock) {
      Place place = LogFaults.mention(clock.written(), tree.sources);
      tree.report(
          Fault.error(place, clock.written() + " would change from one build to the next")
              .withHint(Placeholder.Clock.WAY_OUT));
    }
  }

  /** Whether one token is all of a paragraph. */
  private static boolean isAlone(Element parent) {
    Element block = parent.parent();
    return block != null
        && block.hasClass("paragraph")
        && parent.childNodeSize() == 1
        && Placeholders.TOKEN.matcher(parent.wholeText()).matches();
  }

  private Node formula(Placeholder.Maths maths, String payload, Element parent) {
    PlacedText tex = maths.tex();
    if (maths.substituted()) {
      tex = PlacedText.at(Placeholders.scrub(Parser.unescapeEntities(payload, false)), tex.start());
    }
    if (tex.text().contains("\\|") && parent.closest("table.tableblock") != null) {
      // In a table, AsciiDoc asks for a backslash before every bar.
      tex = tex.replace("\\|", "|");
    }
    tex = FormulaNotation.read(tex, maths.macro(), tree);
    return tree.formula(FormulaWords.choose(tex, Passages.isOriginal(parent, tree)), false);
  }

  private void closeSigned() {
    flush();
    Opened last = opened.pop();
    List<Node> words = nodes.subList(last.start(), nodes.size());
    Node scanned = Apparatus.occurrence(last.entry(), words);
    words.clear();
    nodes.add(scanned);
  }
}
