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
    String title = out.write(node.part(Division.TITLE));
    StringBuilder body = new StringBuilder();
    if (out.page.attributes().containsKey("pdf-scripts")) {
      String script = computation.block().script().text().stripTrailing();
      body.append(TypedLines.listing(List.of(Node.text(script, node.place())), out));
    }
    body.append(given(display, "Defined earlier:", parts));
    body.append(parts.lines(display.lines()));
    if (display.omitted() != null) {
      body.append(
          line("remark", "Not shown here: " + LatexText.of(display.omitted().what()) + "."));
    }
    node.child(Division.NOTICE)
        .ifPresent(notice -> body.append("\\notice\n").append(out.write(notice)));
    body.append(foot(display, node.id(), parts, out));
    return environment("example", body.toString(), "Example", title);
  }

  /** The inherited definitions under a heading; empty if there are none. */
  static String given(Display display, String heading, DisplayLatex parts) {
    return display.given().isEmpty()
        ? ""
        : line("remark", heading) + "\\keep\n" + parts.lines(display.given()) + "\\gap{4pt}\n";
  }

  /** What the results assume, what was checked, and the address. The notation goes to the key. */
  static String foot(Display display, String id, DisplayLatex parts, LatexWriter out) {
    display
        .notation()
        .forEach(entry -> out.key.add(parts.maths(entry.tex()), parts.runs(entry.meaning())));
    String scope = display.scope().stream().map(parts::runs).collect(Collectors.joining(" "));
    return (scope.isEmpty() ? "" : line("remark", scope))
        + line("evidence", LatexText.of(display.checks().summary()) + ". " + address(id, out));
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
