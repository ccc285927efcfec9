package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.environment;
import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Article;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Block.Entry;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The LaTeX of an edition's blocks: passages, their signs, and the list of the apparatus. */
final class EditionLatex {
  private final LatexWriter out;

  EditionLatex(LatexWriter out) {
    this.out = out;
  }

  /** Under the title of a page, the article of which it is an edition. */
  String article(Article article) {
    Place place = out.page.placeOf("article-title", "");
    String journal =
        article.journal().isEmpty() ? "" : command("emph", out.text(article.journal(), place));
    String published =
        (article.unconfirmed() ? "Probably " : "")
            + journal
            + (journal.isEmpty() || article.place().isEmpty() ? "" : ", ")
            + out.text(article.place(), place)
            + (article.unconfirmed() ? " (unconfirmed)." : ".");
    String source =
        article.linked() ? Targets.url(article.source()) : out.text(article.source(), place);
    return environment(
        "byline",
        String.join(
            "\n\n",
            "{\\large" + command("emph", out.text(article.title(), place)) + "}",
            command("textsc", out.text(article.author(), place)),
            "\\small " + (article.published() ? published : ""),
            source));
  }

  /** In the margin, the signs that mark the whole of a block. */
  String signs(Node node) {
    List<String> marks = new ArrayList<>();
    StringBuilder rest = new StringBuilder();
    for (Node part : node.children()) {
      if (part.kind() instanceof Inline.Sign sign) {
        marks.add(out.foot.sign(sign));
        rest.append(out.anchor(part.id())).append(out.foot.entry(sign));
      } else if (part.kind() instanceof Inline.Check check) {
        marks.add(out.marks.mark(check));
      }
    }
    return marks.isEmpty() ? "" : line("marginsign", String.join("\\,", marks) + rest);
  }

  String passage(Node node) {
    String style =
        node.hasRole("heading") ? "\\centred" : node.hasRole("footnote") ? "\\small" : "";
    String signs = signs(node);
    List<Node> parts = node.children().stream().filter(p -> p.kind() instanceof Block).toList();
    return environment("passage", signs + out.write(parts), style);
  }

  /** Where both sides have as many paragraphs, each starts level with its translation. */
  String row(Node node) {
    Optional<Node> original = node.child(Division.ORIGINAL);
    Optional<Node> translation = node.child(Division.TRANSLATION);
    if (original.isEmpty() || translation.isEmpty()) {
      return environment("untranslated", out.write(node.children()));
    }
    List<Node> left = original.get().children();
    List<Node> right = translation.get().children();
    if (left.size() != right.size() || !left.stream().allMatch(n -> n.kind() instanceof Block)) {
      return pair(original.get(), translation.get());
    }
    StringBuilder latex = new StringBuilder();
    for (int i = 0; i < left.size(); i++) {
      latex.append(
          pair(
              original.get().with(List.of(left.get(i))),
              translation.get().with(List.of(right.get(i)))));
    }
    return latex.toString();
  }

  private String pair(Node original, Node translation) {
    return line("parallelrow", out.write(original), out.write(translation));
  }

  /** The entries of a site: by page, and within a page by category. */
  String apparatus(Node node) {
    StringBuilder latex = new StringBuilder();
    for (Node section : node.children()) {
      latex.append(out.write(section.children().get(0)));
      for (Node group : section.children().subList(1, section.children().size())) {
        String label = Phrases.text(group.part(Division.TITLE));
        String list =
            group.without(Division.TITLE).stream().map(this::listed).collect(Collectors.joining());
        latex.append(line("subsection", "", label)).append(environment("apparatus", list));
      }
    }
    return latex.isEmpty() ? "No text of this site has been corrected.\n\n" : latex.toString();
  }

  private String listed(Node entry) {
    Entry.Category category = ((Entry) entry.kind()).category();
    List<Node> title = entry.part(Division.TITLE);
    Optional<Address> original =
        title.get(0).kind() instanceof Inline.Link link
            ? out.targets.inBook(link.href(), out.page)
            : Optional.empty();
    String words = out.write(Phrases.bare(title));
    return out.locator(entry.place())
        + original
            .map(
                to ->
                    line(
                        "listedentry",
                        Targets.name(to),
                        out.foot.numberedSign(category, to),
                        words))
            .orElseGet(() -> line("term", words))
        + out.foot.reasons(entry);
  }
}
