package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Footnotes and entries of the apparatus, each at the foot of the page that first calls it. */
final class FootMatter {
  private final LatexWriter out;
  private final Set<Map.Entry<String, Node>> printed = new HashSet<>();

  /** The notes that the one being written calls; TeX would lose them if they stood within it. */
  private @Nullable StringBuilder called;

  FootMatter(LatexWriter out) {
    this.out = out;
  }

  /** The call of a footnote, and the first time also its text. */
  String footnote(int number) {
    String call = String.valueOf(number);
    return command("sign", call)
        + out.page.root().all().stream()
            .filter(node -> node.kind() instanceof Block.Footnote note && note.number() == number)
            .findFirst()
            .map(note -> once(note, call, () -> out.anchor(note.id()) + out.write(note.children())))
            .orElse("");
  }

  /** The sign of an entry's category and its number, as a link to it. */
  String sign(Inline.Sign sign) {
    return out.targets
        .inBook(sign.href(), out.page)
        .map(to -> command("hyperlink", Targets.name(to), numberedSign(sign.category(), to)))
        .orElseGet(() -> sign.category().sign);
  }

  String numberedSign(Block.Entry.Category category, Address entry) {
    out.key.add(category);
    return category.sign + out.targets.entry(entry).map(String::valueOf).orElse("");
  }

  /** The entry that a sign leads to, unless it has been printed or belongs to another page. */
  String entry(Inline.Sign sign) {
    Optional<Address> own =
        out.targets.inBook(sign.href(), out.page).filter(to -> to.path().equals(out.page.path()));
    return own.flatMap(out.targets::node)
        .map(node -> once(node, numberedSign(sign.category(), own.get()), () -> entry(node)))
        .orElse("");
  }

  private String entry(Node node) {
    return out.anchor(node.id(), true)
        + command("textbf", out.sentence(node.part(Division.TITLE)))
        + " "
        + reasons(node);
  }

  /** All of an entry but its title, and but its compute blocks, which stay in the text. */
  String reasons(Node node) {
    String source = reading(node, Division.SOURCE_READING);
    String adopted = reading(node, Division.ADOPTED_READING);
    String readings =
        (source.isEmpty() ? "" : "The source text reads " + source)
            + (adopted.isEmpty() ? "" : source.isEmpty() ? "This" : "; this")
            + (adopted.isEmpty() ? "" : " edition reads " + adopted);
    Node text = node.pruned(part -> part.kind() instanceof Block.Computation);
    String reason =
        out.write(text.without(Division.TITLE, Division.SOURCE_READING, Division.ADOPTED_READING));
    return (readings.isEmpty() ? "" : readings + ".\n") + reason.strip() + proof(node) + "\n\n";
  }

  private String reading(Node entry, Division which) {
    return entry
        .child(which)
        .map(node -> out.write(node.with(Inline.Span.NEUTRAL)))
        .map(latex -> isFormula(entry.part(which)) ? latex : "“" + latex + "”")
        .orElse("");
  }

  private static boolean isFormula(List<Node> reading) {
    return reading.size() == 1 && reading.get(0).kind() instanceof Inline.Maths;
  }

  private String proof(Node node) {
    if (!(node.kind() instanceof Block.Entry entry) || entry.proof() == null) {
      return "";
    }
    String id = entry.proof().id();
    return out.book.pages().stream()
        .map(page -> new Address(page.path(), id))
        .filter(out.targets::isExample)
        .findFirst()
        .map(
            to ->
                "\nThe proof is "
                    + command("hyperlink", Targets.name(to), name(to))
                    + out.targets.pointer(to, out.page)
                    + ".")
        .orElse("\nThe proof is the example " + command("code", LatexText.of(id)) + ".");
  }

  private String name(Address example) {
    List<Node> title = out.targets.node(example).orElseThrow().part(Division.TITLE);
    return title.isEmpty()
        ? "an example"
        : "the example " + command("emph", out.write(Phrases.bare(title)));
  }

  private String once(Node note, String call, Supplier<String> text) {
    if (!printed.add(Map.entry(out.page.path(), note))) {
      return "";
    }
    StringBuilder outer = called;
    StringBuilder inner = new StringBuilder();
    called = inner;
    String body =
        out.escaping(
            LatexText::of, () -> out.inLanguage(out.page.attribute("lang"), note.place(), text));
    String latex = command("footmatter", call, out.locator(note.place()) + body.strip()) + inner;
    called = outer;
    if (outer == null) {
      return latex;
    }
    outer.append(latex);
    return "";
  }
}
