package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.resolve.LabelIndex.Target;
import eliminant.internal.page.tex.TexException;
import eliminant.internal.page.tex.TexInput;
import eliminant.internal.page.tex.TexToken;
import eliminant.internal.page.tex.TexTokens;
import eliminant.internal.page.tex.TexWords;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Makes links of {@code \eqref} and its kin, and gives links to numbered lines their words. */
final class EquationReferences {
  private final Consumer<Fault> report;
  private final LabelIndex index;

  /** The targets whose numbers are being worked out; a tag may refer to another. */
  private final Set<Address> naming = new HashSet<>();

  EquationReferences(LabelIndex index, Consumer<Fault> report) {
    this.index = index;
    this.report = report;
  }

  Document link(Document page) {
    return page.with(visit(page.root(), page).get(0));
  }

  private List<Node> visit(List<Node> nodes, Document page) {
    return nodes.stream().flatMap(node -> visit(node, page).stream()).toList();
  }

  private List<Node> visit(Node node, Document page) {
    if (node.kind() instanceof Inline.Maths maths && maths.formula().tex().contains("ref")) {
      try {
        return formula(node, maths, page);
      } catch (TexException e) {
        report.accept(e.fault());
        return List.of();
      }
    } else if (node.children().isEmpty()) {
      return List.of(node);
    }
    List<Node> children = visit(node.children(), page);
    if (node.kind() instanceof Inline.Link || node.is(Inline.Span.LABEL)) {
      // Each of these is a link already.
      children = children.stream().flatMap(child -> unlinked(child).stream()).toList();
    }
    Node visited = node.with(children);
    return List.of(node.kind() instanceof Inline.Link link ? link(visited, link, page) : visited);
  }

  private static List<Node> unlinked(Node node) {
    return node.kind() instanceof Inline.Link
        ? node.children()
        : List.of(node.rewrite(EquationReferences::unlinked));
  }

  /** An ordinary link, if it leads to an equation whose id or number was settled here. */
  private Node link(Node node, Inline.Link link, Document page) {
    Target found =
        Href.isRelative(link.href())
            ? Address.of(link.href(), page.path()).flatMap(index::equationAt).orElse(null)
            : null;
    if (found == null) {
      return node;
    }
    String href = link.href().substring(0, link.href().indexOf('#') + 1) + found.id();
    List<Node> number = link.wordless() ? number(found) : List.of();
    return number.isEmpty()
        ? node.with(new Inline.Link(href, link.wordless()))
        : node.with(new Inline.Link(href, false)).with(number).plusRole("equation-ref");
  }

  /**
   * A formula in running text is cut at each reference outside its groups, which becomes a link.
   * Any other reference is set as its number.
   */
  private List<Node> formula(Node node, Inline.Maths maths, Document page) {
    boolean display = maths.formula().display();
    List<Node> parts = new ArrayList<>();
    List<TexToken> tokens = new ArrayList<>();
    var in = new TexInput(TexTokens.of(maths.formula().tex(), maths.origin()));
    for (int depth = 0; in.hasNext(); ) {
      TexToken token = in.next();
      if (!TexWords.REFERENCES.contains(token.text())) {
        depth += token.is("\\begin") ? 1 : token.is("\\end") ? -1 : token.nesting();
        tokens.add(token);
        continue;
      }
      in.take("*");
      Node link = references(token, in.argument(token), node.hasRole(Formula.IN_PROSE), page);
      if (display || depth > 0 || TexTokens.text(tokens).matches("(?s).*[_^]")) {
        tokens.addAll(TexTokens.of("{\\text{" + TexWords.tex(List.of(link)) + "}}", token));
      } else {
        parts.addAll(List.of(between(tokens, "{}", node), link));
        tokens.clear();
      }
    }
    parts.add(display ? TexTokens.node(tokens, true, node.place()) : between(tokens, "", node));
    return parts;
  }

  /** What stands beside a link: punctuation as text, and anything else as a formula. */
  private static Node between(List<TexToken> tokens, String end, Node formula) {
    String text = tokens.stream().map(TexToken::text).collect(Collectors.joining());
    return text.matches("[\\s(),.;-]*")
        ? Node.text(text.replaceAll("-+", "–"), formula.place())
        : TexTokens.node(TexTokens.between("", tokens, end, tokens.get(0)), false, formula.place());
  }

  /** As in cleveref, {@code \cref} takes a list of labels. */
  private Node references(TexToken command, List<TexToken> names, boolean inProse, Document page) {
    List<List<TexToken>> list = TexTokens.split(names, token -> token.is(","));
    if (list.size() == 1 || !command.text().equalsIgnoreCase("\\cref")) {
      return reference(command, names, inProse, page);
    }
    List<Node> links = new ArrayList<>();
    for (List<TexToken> name : list) {
      links.add(Node.text(links.isEmpty() ? "" : ", ", command.place()));
      links.add(reference(command, name, inProse, page));
    }
    return Node.of(Inline.Span.NEUTRAL, command.place(), links);
  }

  private Node reference(TexToken command, List<TexToken> name, boolean inProse, Document page) {
    String label = TexTokens.text(name);
    Place place = TexTokens.spanning(command, name);
    Target found = index.find(label, page).orElse(null);
    if (found == null) {
      Fault fault = index.whyNot(label, page, place);
      report.accept(inProse ? fault.asWarning() : fault);
      return Node.text(inProse ? command.text() + "{" + label + "}" : "?", place);
    }
    String href = Href.move("#" + found.id(), found.page().path(), page.path());
    List<Node> words = number(found);
    if (words.isEmpty()) {
      if (found.isEquation()) {
        report.accept(
            Fault.warning(place, label + " has no number, so this link shows only its label")
                .withHint("give it a \\tag, or a numbered environment"));
      }
      words = List.of(Node.text(label, place));
    } else if (command.is("\\eqref")) {
      words = inParentheses(words);
    } else if (command.is("\\ref")) {
      words = found.isEquation() ? bare(words) : LabelIndex.numberIn(words);
    }
    Node link = Node.of(new Inline.Link(href, false), place, words);
    return found.isEquation() ? link.plusRole("equation-ref") : link;
  }

  private List<Node> number(Target found) {
    var address = new Address(found.page().path(), found.id());
    if (!naming.add(address)) {
      return List.of();
    }
    try {
      return Phrases.bare(visit(found.number(), found.page()));
    } finally {
      naming.remove(address);
    }
  }

  private static List<Node> inParentheses(List<Node> words) {
    if (text(words.get(0)).startsWith("(") && text(words.get(words.size() - 1)).endsWith(")")) {
      return words;
    }
    List<Node> all = new ArrayList<>(words);
    all.add(0, Node.text("(", words.get(0).place()));
    all.add(Node.text(")", words.get(0).place()));
    return all;
  }

  private static String text(Node node) {
    return node.kind() instanceof Inline.Text text ? text.text() : "";
  }

  private static List<Node> bare(List<Node> number) {
    return number.stream()
        .map(n -> text(n).isEmpty() ? n : Node.text(text(n).replaceAll("^\\(|\\)$", ""), n.place()))
        .toList();
  }
}
