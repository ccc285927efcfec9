package eliminant.internal.page.read.convert;

import eliminant.internal.page.read.scan.LineScanner;
import eliminant.internal.page.read.scan.Placeholders;
import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.page.read.style.BlockRules;
import eliminant.internal.page.read.style.Style;
import eliminant.internal.page.read.style.TheoremStyles;
import eliminant.internal.page.read.warn.IdleStyles;
import eliminant.internal.page.read.warn.NearMisses;
import eliminant.internal.page.read.warn.UnstyledTex;
import eliminant.internal.support.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.asciidoctor.ast.Block;
import org.asciidoctor.ast.Section;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.BaseProcessor;
import org.asciidoctor.jruby.internal.RubyObjectWrapper;

/**
 * Goes through the parsed tree, takes a note of each block, and gives the block a numbered role
 * that identifies its HTML later.
 */
final class BlockSurvey {
  private static final Set<String> DELIMITED =
      Set.of("listing", "literal", "pass", "example", "sidebar", "open", "quote");

  private static final Set<String> PARTS = Set.of("document", "list_item", "table_cell");
  private static final BaseProcessor FACTORY = new BaseProcessor();
  private static final List<String> READINGS = List.of("source", "adopted");
  private static final Set<String> WITH_MACROS = Set.of("source", "adopted", "number", "label");

  private final Sources sources;
  private final List<Supplier<BlockNote>> notes = new ArrayList<>();

  /** How many numbers of examples Asciidoctor has given to theorems so far. */
  private int takenByTheorems;

  BlockSurvey(Sources sources) {
    this.sources = sources;
  }

  /** Surveys a document that is yet to be converted. */
  void survey(StructuralNode document) {
    for (Object found : document.findBy(Map.of("traverse_documents", true))) {
      if (found instanceof StructuralNode node
          && !PARTS.contains(node.getContext())
          && !(node instanceof Section section && section.getSectionName().equals("header"))) {
        survey(node, node.getContext());
      }
    }
  }

  /** The notes, each at the number of its role, once the document has been converted. */
  List<BlockNote> notes() {
    return notes.stream().map(Supplier::get).toList();
  }

  private void survey(StructuralNode node, String context) {
    SortedMap<String, String> attributes = strings(node.getAttributes());
    List<Source.Position> stamps = sources.placeholders().takeStamps(attributes);
    attributes.replaceAll(
        (name, value) ->
            WITH_MACROS.contains(name) ? value : sources.placeholders().restore(value));
    Source.Position start =
        stamps.isEmpty() ? sources.position(node.getSourceLocation()) : opening(stamps);
    List<Source.Line> lines =
        (stamps.isEmpty() ? List.of(start) : stamps).stream().map(Source.Position::line).toList();
    String opening = "[" + attributes.get("1");
    if (IdleStyles.MACROS.contains(context)
        && lines.stream().noneMatch(line -> line.text().startsWith(opening))) {
      // The first attribute of the macro itself, as in image::a.png[error], is not a style.
      attributes.remove("1");
    }
    Style ours = Style.named(attributes.getOrDefault("1", "")).orElse(null);
    PlacedText body =
        (ours == Style.COMPUTE || ours == Style.STEM) && node instanceof Block block
            ? locate(block.getSource(), start)
            : null;
    if (ours != null && ours.attributes().containsAll(READINGS)) {
      READINGS.forEach(name -> attributes.computeIfPresent(name, (key, text) -> html(node, text)));
    }
    var note = new BlockNote(context, attributes, lines, start.line().text(), body);

    if (ours == null) {
      NearMisses.of(note).or(() -> IdleStyles.of(note)).ifPresent(sources::report);
      if (stamps.isEmpty() && DELIMITED.contains(context)) {
        reportLostStyle(start);
      }
      if (context.equals("pass") && node instanceof Block block) {
        UnstyledTex.of(note, block.getSource(), sources).ifPresent(sources::report);
      }
      escapeCredits(node, note);
      recaption(node, note);
    } else if (new BlockRules(note, ours, sources::report).check()) {
      node.setCaption("");
    } else {
      return;
    }
    String role = Placeholders.digits(notes.size());
    node.setAttribute("role", (attributes.getOrDefault("role", "") + " " + role).strip(), true);
    if (body != null && keepsBody((Block) node)) {
      var ruby = (RubyObjectWrapper) node;
      notes.add(() -> note.with(locate(ruby.getRubyProperty("kept_body").toString(), start)));
    } else {
      notes.add(() -> note);
    }
  }

  /** To Asciidoctor, a theorem between ==== lines is one more example. */
  private void recaption(StructuralNode node, BlockNote note) {
    if (!note.context().equals("example") || !(node instanceof RubyObjectWrapper ruby)) {
      return;
    }
    String number = ruby.getRubyProperty("numeral").toString();
    if (TheoremStyles.isTheorem(note)) {
      takenByTheorems += number.isEmpty() ? 0 : 1;
      node.setCaption("");
    } else if (takenByTheorems > 0 && number.matches("\\d{1,9}")) {
      String own = String.valueOf(Integer.parseInt(number) - takenByTheorems);
      node.setCaption(node.getCaption().replaceFirst("\\d+(?=\\. $)", own));
      ruby.setString("numeral", own);
    }
  }

  /** Asciidoctor prints the credits of a quotation as they were written, tags and all. */
  private static void escapeCredits(StructuralNode node, BlockNote note) {
    for (String name : List.of("attribution", "citetitle")) {
      String credit = note.attribute(name);
      if (credit.contains("<") && note.mentions(credit)) {
        node.setAttribute(name, credit.replace("<", "&lt;"), true);
      }
    }
  }

  static SortedMap<String, String> strings(Map<String, Object> attributes) {
    SortedMap<String, String> strings = new TreeMap<>();
    for (Map.Entry<?, ?> attribute : attributes.entrySet()) {
      if (attribute.getValue() instanceof String value) {
        strings.put(Objects.toString(attribute.getKey()), value);
      }
    }
    return strings;
  }

  /** The first line of a block proper: past its attributes, title, anchor and comments. */
  private static Source.Position opening(List<Source.Position> stamps) {
    Source.Position last = stamps.get(stamps.size() - 1);
    List<Source.Line> lines = last.source().lines();
    for (int i = last.index() + 1; i < lines.size(); i++) {
      String text = lines.get(i).text();
      if (!text.matches("|\\.[^ .].*|\\[.*\\]|//.*|:[\\w!-]+:.*|(?:ifn?def|ifeval|endif)::.*")) {
        return new Source.Position(last.source(), i);
      }
    }
    return last;
  }

  /** A list or a header takes in an attribute line that follows it directly. */
  private void reportLostStyle(Source.Position start) {
    for (int i = start.index() - 1; i >= 0; i--) {
      Source.Line above = start.source().lines().get(i);
      String word = above.text().replaceFirst("^\\[(\\p{L}*).*\\]$|.*", "$1");
      if (Style.isLikeCompute(word) || Style.named(word).isPresent()) {
        sources.report(
            Fault.error(
                    above.place(),
                    "[" + word + "] is read as part of the list or header above, not of its block")
                .withHint("put a blank line before it, or a line with + to keep it in the list"));
      }
      if (!above.text().matches("|\\.[^ .].*|//.*")) {
        return;
      }
    }
  }

  /** Asks Asciidoctor to keep the body of a block, if attributes are to be replaced in it. */
  private static boolean keepsBody(Block block) {
    boolean wanted =
        block.getAttributes().containsKey("subs") && block.isSubstitutionEnabled("attributes");
    if (wanted) {
      block.setSubstitutions("attributes");
      block.setAttribute("keep-body", "", true);
    }
    return wanted;
  }

  private PlacedText locate(String text, Source.Position start) {
    List<String> lines = List.of(sources.placeholders().restore(text).split("\n", -1));
    String first = start.line().text();
    return LineScanner.DELIMITER.matcher(first).matches()
        ? sources.locate(lines, start.source(), start.index() + 1, first)
        : sources.locate(lines, start.source(), start.index(), "");
  }

  /** Converts inline AsciiDoc in the setting of a block. */
  private String html(StructuralNode parent, String text) {
    Block paragraph = FACTORY.createBlock(parent, "paragraph", text);
    paragraph.setSubstitutions("specialcharacters", "quotes", "replacements", "macros");
    return sources.placeholders().settle(Objects.toString(paragraph.getContent(), ""));
  }
}
