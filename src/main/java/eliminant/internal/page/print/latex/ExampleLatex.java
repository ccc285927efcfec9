package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.environment;
import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.compute.display.Display;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.SiteInfo;
import java.util.List;
import java.util.stream.Collectors;

/** A compute block: its lines, what to notice, what was checked, and where to find it. */
final class ExampleLatex {
  private ExampleLatex() {}

  static String write(Block.Computation computation, Node node, LatexWriter out) {
    Display display = computation.result();
    if (display == null) {
      return "";
    }
    var parts = new DisplayLatex(out, computation.block().place());
    display
        .notation()
        .forEach(entry -> out.key.add(parts.maths(entry.tex()), parts.runs(entry.meaning())));
    String title = out.write(node.part(Division.TITLE));
    StringBuilder body = new StringBuilder();
    if (out.page.attributes().containsKey("pdf-scripts")) {
      String script = computation.block().script().text().stripTrailing();
      body.append(TypedLines.listing(List.of(Node.text(script, node.place())), out));
    }
    if (!display.given().isEmpty()) {
      body.append(line("remark", "Defined earlier:")).append("\\keep\n");
      body.append(parts.lines(display.given())).append("\\gap{4pt}\n");
    }
    body.append(parts.lines(display.lines()));
    if (display.omitted() != null) {
      body.append(
          line("remark", "Not shown here: " + LatexText.of(display.omitted().what()) + "."));
    }
    node.child(Division.NOTICE)
        .ifPresent(notice -> body.append("\\notice\n").append(out.write(notice)));
    if (!display.scope().isEmpty()) {
      body.append(
          line(
              "remark",
              display.scope().stream().map(parts::runs).collect(Collectors.joining(" "))));
    }
    body.append(
        line(
            "evidence", LatexText.of(display.checks().summary()) + ". " + address(node.id(), out)));
    return environment("example", body.toString(), "Example", title);
  }

  /** A version is named only if the mathematics that is printed is that of the version. */
  private static String address(String id, LatexWriter out) {
    if (id.isEmpty()) {
      return "";
    }
    Book.Version version = out.book.versions().get(id);
    String standing =
        version == null
            ? "Draft, not released"
            : "Version~" + version.number() + ", of " + version.date();
    String folder = version == null ? SiteInfo.EXAMPLES + id + "/" : version.folder();
    String site = out.book.site().url();
    return standing
        + ": "
        + (site.isEmpty()
            ? command("code", LatexText.breakable(folder))
            : Targets.url(site + folder));
  }
}
