package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Block.Entry;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.support.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The HTML of an edition's blocks: equations, passages, notes and the apparatus. */
final class EditionWriter {
  private static final Template EQUATION = Template.load("theme/templates/equation");
  private static final Template PASSAGE = Template.load("theme/templates/passage");
  private static final Template ENTRY = Template.load("theme/templates/entry");
  private static final Template APPARATUS = Template.load("theme/templates/apparatus");

  /** A block that may have signs; its strings are HTML, but for the id. */
  private record SignedBlock(
      String attributes, String id, String number, String signs, String html) {}

  /** An entry; its strings are HTML. */
  record EntryHtml(
      Entry entry, String attributes, String title, String source, String adopted, String reason) {
    boolean variants() {
      return !source.isEmpty() || !adopted.isEmpty();
    }
  }

  private record Group(String label, List<EntryHtml> entries) {}

  private record Part(String heading, List<Group> groups) {}

  private final NodeWriter out;

  EditionWriter(NodeWriter out) {
    this.out = out;
  }

  String equation(Node node) {
    StringBuilder html = new StringBuilder();
    for (Node part : node.children()) {
      if (part.kind() instanceof Inline.Maths) {
        html.append(Tags.wrap("div", "equation-body", out.write(part)));
      } else if (part.is(Division.ORIGINAL) || part.is(Division.TRANSLATION)) {
        html.append(out.write(part.plusRole("equation-body")));
      } else if (part.kind() instanceof Block.EquationLines
          || part.kind() instanceof Inline.Check
          || part.is(Inline.Span.ANCHOR)) {
        html.append(out.write(part));
      }
    }
    return EQUATION.render(signed("equation", node, html.toString()));
  }

  String passage(Node node) {
    List<Node> parts = node.children().stream().filter(p -> p.kind() instanceof Block).toList();
    return PASSAGE.render(
        signed("passage", node, out.citations.apply(node.id()) + out.write(parts)));
  }

  private SignedBlock signed(String classes, Node node, String html) {
    Attributes attributes = node.attributes();
    StringBuilder signs = new StringBuilder();
    for (Node part : node.children()) {
      if (part.kind() instanceof Inline.Sign sign) {
        attributes = attributes.plusRole("intervened").plusRole(sign.category().style());
        signs.append(out.write(part));
      }
    }
    String number = out.write(node.part(Inline.Span.LABEL));
    return new SignedBlock(
        Tags.attributes(classes, attributes), node.id(), number, signs.toString(), html);
  }

  String note(Node node) {
    String title = out.part("p", "note-title", node, Division.TITLE);
    String html = title + out.write(node.without(Division.TITLE));
    return Tags.element("div", "note", node.attributes().plus("role", "note"), html);
  }

  String entry(Node node) {
    if (!PassageNotes.isFolded(node)) {
      return entry(node, node.attributes());
    }
    return entry(node, node.attributes().plus("hidden", "until-found")) + popover(node);
  }

  /** The copy of a folded entry that its signs open. It repeats no id, and so no example. */
  private String popover(Node node) {
    Node copy =
        node.pruned(part -> part.kind() instanceof Block.Computation).map(part -> part.withId(""));
    return entry(
        copy, node.attributes().withId(SignWriter.popoverOf(node.id())).plus("popover", ""));
  }

  private String entry(Node node, Attributes attributes) {
    return ENTRY.render(written(node.with(attributes), reading -> out.write(reading).strip()));
  }

  private EntryHtml written(Node node, Function<Node, String> reading) {
    Entry entry = (Entry) node.kind();
    return new EntryHtml(
        entry,
        Tags.attributes("intervention " + entry.category().style(), node.attributes()),
        out.write(node.part(Division.TITLE)),
        node.child(Division.SOURCE_READING).map(reading).orElse(""),
        node.child(Division.ADOPTED_READING).map(reading).orElse(""),
        out.write(node.without(Division.TITLE, Division.SOURCE_READING, Division.ADOPTED_READING)));
  }

  /** The list of a site's entries: by page, and within a page by category. */
  String apparatus(Node node) {
    List<Part> parts = new ArrayList<>();
    for (Node section : node.children()) {
      List<Group> groups = section.children().stream().skip(1).map(this::group).toList();
      parts.add(new Part(out.write(section.children().get(0)), groups));
    }
    return APPARATUS.render(parts);
  }

  private Group group(Node group) {
    List<EntryHtml> entries = new ArrayList<>();
    for (Node entry : group.without(Division.TITLE)) {
      entries.add(written(entry, reading -> out.write(reading.children())));
    }
    return new Group(Phrases.text(group.part(Division.TITLE)), entries);
  }
}
