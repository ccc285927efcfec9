package eliminant.internal.page.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.Page;
import eliminant.internal.page.read.Pages;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.page.tex.Macros;
import eliminant.internal.support.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Pages whose formulas are resolved: the first, in outline, and the faults of them all. */
record Resolved(String outline, String faults) {
  /** The page {@code a.adoc}; other pages are given as a name and a text in turn. */
  static Resolved of(String text, String... others) {
    List<Fault> faults = new ArrayList<>();
    List<Document> pages = new ArrayList<>();
    for (int i = -2; i < others.length; i += 2) {
      var file = new SourceFiles.Text(i < 0 ? text : others[i + 1]);
      Page read = Pages.convert(i < 0 ? "a.adoc" : others[i], path -> file);
      faults.addAll(read.faults());
      pages.add(read.document());
    }
    List<Document> numbered =
        FormulaResolver.resolve(
                pages,
                Macros.standard(name -> false),
                new Results(Map.of(), Map.of()),
                formula -> false)
            .take(faults);
    Node root =
        SiteResolver.resolve(numbered, new Results(Map.of(), Map.of())).take(faults).get(0).root();
    return new Resolved(
        outline(root).strip().replaceAll(" *\n\\s*", "\n").replace('\u00A0', '~'),
        faults.stream().map(Pages::line).collect(Collectors.joining("\n")));
  }

  /** The outline of a page that has no fault. */
  static String clean(String text, String... others) {
    Resolved resolved = of(text, others);
    assertEquals("", resolved.faults());
    return resolved.outline();
  }

  static String stem(String tex) {
    return stem("", tex);
  }

  static String stem(String attributes, String tex) {
    return "\n[stem" + attributes + "]\n++++\n" + tex + "\n++++\n\n";
  }

  /** A block to a line, with ‹tex› for a formula, #id for an equation and [words](href). */
  private static String outline(Node node) {
    String inner = node.children().stream().map(Resolved::outline).collect(Collectors.joining());
    boolean named = node.is(Division.EQUATION) || node.kind() instanceof Block.EquationLine;
    if (node.kind() instanceof Inline.Text text) {
      return text.text();
    } else if (node.kind() instanceof Inline.Maths maths) {
      return "‹" + maths.formula().tex() + "›";
    } else if (node.kind() instanceof Inline.Link link) {
      return "[" + inner + "](" + link.href() + ")";
    } else if (node.kind() instanceof Block.EquationLines lines) {
      return "\n" + lines.alignment().environment() + inner;
    } else if (node.kind() instanceof Block) {
      return "\n" + (named && !node.id().isEmpty() ? "#" + node.id() + " " : "") + inner + "\n";
    }
    return inner;
  }
}
