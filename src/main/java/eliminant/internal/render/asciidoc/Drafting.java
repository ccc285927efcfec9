package eliminant.internal.render.asciidoc;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The steps from Asciidoctor's HTML to a draft, in the order in which they need each other. */
final class Drafting {
  private Drafting() {}

  static Draft of(
      String page,
      RubyAsciidoctor.Output output,
      Sources sources,
      UnaryOperator<String> asciiMath) {
    Header header = Header.of(output.attributes(), sources);
    PageTree tree = new PageTree(output, sources, header, asciiMath);
    Equations.shape(tree);
    ComputeBlocks.shape(tree);
    Passages.shape(tree);
    Notes.shape(tree);
    Apparatus apparatus = new Apparatus(tree);

    InlineMarks.resolve(tree, apparatus);
    apparatus.sign();
    Typography.set(tree.body(), header.lang());
    Joints.tie(tree.body());

    Anchors anchors = new Anchors(tree);
    List<Draft.Anchor> ids = anchors.all();
    List<Draft.Link> links = Links.resolve(tree, anchors);
    Draft.Phrase title = takeTitle(tree);
    List<Draft.Block> blocks = ComputeBlocks.take(tree);
    return new Draft(
        page,
        title,
        header.attributes(),
        Marks.scrub(tree.body().html().strip()),
        tree.formulas(),
        blocks,
        tree.values(),
        headings(tree),
        apparatus.interventions(),
        links,
        ids,
        sources.faults());
  }

  private static Draft.@Nullable Phrase takeTitle(PageTree tree) {
    Element title = tree.body().firstElementChild();
    if (!tree.header().titled()
        || title == null
        || !title.nameIs("h1")
        || title.hasClass("sect0")) {
      return null;
    }
    Draft.Phrase phrase = tree.phrase(title);
    if (title.id().isEmpty()) {
      title.remove();
    } else {
      title.tagName("span").empty();
    }
    return phrase;
  }

  private static List<Draft.Heading> headings(PageTree tree) {
    return tree.body().select("h2[id], h3[id], h4[id], h5[id], h6[id]").stream()
        .filter(heading -> !heading.hasClass("discrete") && heading.closest("td") == null)
        .filter(heading -> tree.note(heading.parent()) != null)
        .map(
            heading ->
                new Draft.Heading(
                    heading.normalName().charAt(1) - '1',
                    heading.id(),
                    tree.phrase(Phrases.bare(heading))))
        .toList();
  }
}
