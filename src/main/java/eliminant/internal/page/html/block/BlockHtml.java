package eliminant.internal.page.html.block;

import com.samskivert.mustache.Mustache;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.FormulaDisplay;
import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.support.hash.Sha256;
import eliminant.internal.support.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes displays as HTML for one page, and gathers the files that they offer for download.
 *
 * <p>A template may use these sections. {@code math} typesets the TeX inside it, and {@code
 * wideMath} does so at full size, in a way that can wrap. {@code txtFile} and {@code texFile} offer
 * the text inside them for download, and give its address. {@code html} gives the current content,
 * run or list of runs as HTML.
 */
public final class BlockHtml {
  private static final Template BLOCK = Template.load("html/block/block");
  private static final Template RESULT = Template.load("html/block/result");
  private static final Template ALONE = Template.load("html/block/alone");
  private static final Template READING = Template.load("html/block/reading");
  private static final Template CHECKS = Template.load("html/block/checks");
  private static final Template INLINE = Template.load("html/block/inline");
  private static final Template EQUATION = Template.load("html/block/formula");
  private static final Template REFUTATION = Template.load("html/block/refutation");
  private static final Template MATRIX = Template.load("html/block/matrix");
  private static final Template TABLE = Template.load("html/block/table");
  private static final Template SOLUTIONS = Template.load("html/block/solutions");
  private static final Template PLOT = Template.load("html/block/plot");
  private static final Template NUMBER = Template.load("html/block/number");

  /** More inherited definitions than this are folded, unless the block is alone on its page. */
  private static final int MOST_UNFOLDED = 4;

  private static final int NAME_DIGITS = 20;

  /**
   * What a page says about a block, around its display.
   *
   * @param id the id that gives it a page of its own; empty for none, as are the two texts
   * @param uses the ids of the blocks whose names it starts from
   * @param controls null if the reader cannot run it
   */
  public record Caption(
      String id,
      String titleHtml,
      String noticeHtml,
      boolean javascript,
      String source,
      List<String> uses,
      @Nullable BlockControls controls) {}

  private final String root;
  private final Typesetter typesetter;
  private final SortedMap<String, String> downloads = new TreeMap<>();
  private final Map<String, Object> common;

  /** For a page from which {@code root}, empty or "../" repeated, leads to the root of the site. */
  public BlockHtml(String root, Typesetter typesetter) {
    this.root = root;
    this.typesetter = typesetter;
    common =
        Map.of(
            "root", root,
            "math", onText(tex -> typesetter.html(Formula.inline(tex))),
            "wideMath", onText(tex -> typesetter.html(Formula.inline("\\displaystyle " + tex))),
            "txtFile", onText(text -> offer(text, ".txt")),
            "texFile", onText(text -> offer(text, ".tex")),
            "html", (Mustache.Lambda) (inside, out) -> out.write(html(inside.context())));
  }

  private static Mustache.Lambda onText(UnaryOperator<String> change) {
    return (inside, out) -> out.write(change.apply(inside.execute()));
  }

  /** The block as a page of text shows it, with its title, notice, checks and source. */
  public String block(Caption caption, Display display) {
    boolean open = !display.folded() && display.given().size() <= MOST_UNFOLDED;
    return BLOCK.render(Map.of("block", caption, "display", display, "open", open), common);
  }

  /** The inside of a block: its lines, scope, checks and notation. */
  public String result(Display display) {
    boolean open = !display.folded() && display.given().size() <= MOST_UNFOLDED;
    return RESULT.render(Map.of("display", display, "open", open), common);
  }

  /** The mathematics alone, inherited definitions first, for the page of an example. */
  public String statement(Display display) {
    return ALONE.render(Map.of("display", display, "open", true), common);
  }

  /** The panel that says how a formula was read; {@code id} is that of its example, or empty. */
  public String reading(FormulaDisplay result, String panel, String id) {
    return READING.render(
        Map.of("result", result, "display", result.display(), "panel", panel, "id", id), common);
  }

  /** The checks that the results passed, with their kinds. */
  public static String checks(Display display) {
    return CHECKS.render(display.checks());
  }

  /** A value for running text; {@code id} names its block. */
  public String inline(InlineDisplay value, String id) {
    return INLINE.render(Map.of("id", id, "value", value), common);
  }

  /** The text of each file offered so far, by a path from the root of the site that is its hash. */
  public SortedMap<String, String> downloads() {
    return downloads;
  }

  private String html(Object part) {
    if (part instanceof LineContent content) {
      return content.match(
          equation -> EQUATION.render(equation, common),
          refutation -> REFUTATION.render(refutation, common),
          matrix -> MATRIX.render(matrix, common),
          table -> TABLE.render(table, common),
          solutions -> SOLUTIONS.render(solutions, common),
          figure -> PLOT.render(figure, common));
    }
    return part instanceof List<?> runs
        ? runs.stream().map(this::html).collect(Collectors.joining())
        : run((TextRun) part);
  }

  /** TeX that is bad, which only a heading can have, stays as it was typed. */
  private String run(TextRun run) {
    return switch (run.kind()) {
      case WORDS -> Template.escape(run.text());
      case NUMBER -> NUMBER.render(run.text().replace('-', '−'));
      case TEX ->
          typesetter.typeset(Formula.inline(run.text())) instanceof Typeset.Html set
              ? set.html()
              : Template.escape("$" + run.text() + "$");
    };
  }

  private String offer(String text, String ending) {
    String path = "downloads/" + Sha256.of(text).substring(0, NAME_DIGITS) + ending;
    downloads.put(path, text + "\n");
    return Template.escape(root + path);
  }

  /** What is wrong with the TeX in the headings of the block's tables: a message for each. */
  public List<String> badTex(Display display) {
    List<String> messages = new ArrayList<>();
    for (Display.Line line : display.lines()) {
      if (line.content() instanceof LineContent.Table table) {
        for (LineContent.Cell heading : table.headings()) {
          for (TextRun run : heading.runs()) {
            if (run.kind() == TextRun.Kind.TEX
                && typesetter.typeset(Formula.inline(run.text())) instanceof Typeset.BadTex bad) {
              String typed = TextRun.join(heading.runs(), UnaryOperator.identity());
              messages.add("bad TeX in the heading \"" + typed + "\": " + bad.message());
            }
          }
        }
      }
    }
    return messages;
  }
}
