package eliminant.internal.page.resolve;

import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.tex.DisplayParser;
import eliminant.internal.page.tex.LineTags;
import eliminant.internal.page.tex.Macros;
import eliminant.internal.page.tex.TexException;
import eliminant.internal.page.tex.TexToken;
import eliminant.internal.page.tex.TexTokens;
import eliminant.internal.page.tex.TexValues;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Expands the macros of the formulas that authors wrote, numbers equations and links references to
 * them. Computed values are put in after the macros, so that none can reach them.
 */
public final class FormulaResolver {
  private final Predicate<Formula> typesets;
  private final Document page;
  private final Results results;
  private final Set<Fault> faults;
  private final EquationNumbers numbers;
  private Macros macros;
  private boolean refers;

  private FormulaResolver(
      Document page,
      Results results,
      EquationNumbers numbers,
      Macros macros,
      Predicate<Formula> typesets,
      Set<Fault> faults) {
    this.page = page;
    this.results = results;
    this.typesets = typesets;
    this.macros = macros;
    this.faults = faults;
    this.numbers = numbers;
  }

  /**
   * The same pages, each of which starts with the given macros.
   *
   * @param typesets whether the typesetter accepts a formula just as it was written
   */
  public static Faulted<List<Document>> resolve(
      List<Document> pages, Macros site, Results results, Predicate<Formula> typesets) {
    Set<Fault> faults = new LinkedHashSet<>();
    Map<Address, LabelIndex.Target> equations = new HashMap<>();
    List<Document> numbered = new ArrayList<>();
    boolean refers = false;
    for (Document page : pages) {
      var labels = new EquationLabels(page, equations, faults::add);
      var numbers = new EquationNumbers(page, labels, faults::add);
      var resolver = new FormulaResolver(page, results, numbers, site, typesets, faults);
      Document resolved = page.with(resolver.root(page.root()));
      numbers.finish(resolved);
      numbered.add(resolved);
      refers |= resolver.refers;
    }
    var references = new EquationReferences(new LabelIndex(numbered, equations), faults::add);
    boolean needed = refers || !equations.isEmpty();
    List<Document> linked = needed ? numbered.stream().map(references::link).toList() : numbered;
    return new Faulted<>(linked, List.copyOf(faults));
  }

  /** The title comes last, since no definition can stand before it. */
  private Node root(Node root) {
    List<Node> parts = new ArrayList<>();
    root.without(Division.TITLE).forEach(part -> parts.add(visit(part)));
    root.child(Division.TITLE).ifPresent(title -> parts.add(0, visit(title)));
    return root.with(parts);
  }

  private Node visit(Node node) {
    if (node.kind() instanceof Inline.Maths maths) {
      return maths.formula().display() || isPlain(node) ? node : inline(node);
    }
    if (node.is(Division.REFERENCE) || node.kind() instanceof Inline.Cite) {
      return node.map(
          n ->
              n.kind() instanceof Inline.Maths m
                  ? cited(node.kind() instanceof Inline.Cite ? Node.of(m, node.place()) : n, m)
                  : n);
    }
    Node whole = Phrases.hasCheck(node) ? claimed(node) : node;
    Node visited = whole.with(whole.children().stream().map(this::visit).toList());
    return node.is(Division.EQUATION) ? equation(visited) : visited;
  }

  /** Where words make two formulas of one, the translation is what is checked. */
  private Node claimed(Node node) {
    List<Node> bodies = bodies(node, node.is(Division.EQUATION));
    Node body = bodies.get(bodies.size() - 1);
    try {
      List<TexToken> tokens = expand(body).tokens();
      if (tokens.isEmpty()) {
        faults.add(Fault.error(body.place(), "this formula has nothing to check"));
      }
      boolean complete =
          body.all(Inline.Computed.class).stream().allMatch(results.values()::containsKey);
      return complete ? ClaimedFormulas.fill(node, tokens, macros, page) : node;
    } catch (TexException e) {
      faults.add(e.fault());
      return node;
    }
  }

  private static List<Node> bodies(Node node, boolean displayed) {
    return node.all(
        part -> part.kind() instanceof Inline.Maths m && m.formula().display() == displayed);
  }

  private static Formula formula(Node node) {
    return ((Inline.Maths) node.kind()).formula();
  }

  private boolean isPlain(Node node) {
    refers |= formula(node).tex().contains("ref");
    return node.children().isEmpty() && macros.isPlain(formula(node).tex());
  }

  private Node inline(Node node) {
    List<TexToken> rest = new ArrayList<>();
    try {
      Macros.Expanded expanded = expand(node);
      expanded.after().ifPresent(more -> macros = more);
      LineTags tags = LineTags.take(expanded.tokens(), rest, faults::add);
      if (tags.tag() != null) {
        faults.add(
            Fault.error(
                    tags.tag().command().place(), "a formula in running text cannot have a number")
                .withHint("put it in a [stem] block"));
      }
      for (Reference label : tags.labels()) {
        faults.add(
            Fault.warning(label.place(), "a label has no effect in running text")
                .withHint("put the formula in a [stem] block"));
      }
    } catch (TexException e) {
      return refused(e, List.of(node)) ? Node.text("", node.place()) : node;
    }
    return rest.isEmpty()
        ? Node.text("", node.place())
        : TexTokens.node(DisplayParser.inline(rest), false, node.place());
  }

  /** A formula of a BibTeX file never fails the build, since other programs write those files. */
  private Node cited(Node node, Inline.Maths maths) {
    try {
      Node expanded =
          TexTokens.node(expand(Node.of(maths, node.place())).tokens(), false, node.place());
      if (expanded.kind() instanceof Inline.Maths plain && typesets.test(plain.formula())) {
        return expanded;
      }
    } catch (TexException e) {
      // It is reported below.
    }
    String written = "$" + maths.formula().tex() + "$";
    faults.add(
        Fault.warning(node.place(), written + " cannot be typeset, so it is printed as written")
            .withHint("correct it, or define its commands in @preamble or in :site-macros:"));
    return Node.text(written, node.place());
  }

  private Macros.Expanded expand(Node node) {
    Macros.Expanded expanded = macros.expand((Inline.Maths) node.kind(), faults::add);
    refers |= expanded.tokens().stream().anyMatch(token -> token.text().endsWith("ref"));
    Map<String, String> values = new HashMap<>();
    for (Inline.Computed value : node.all(Inline.Computed.class)) {
      InlineDisplay result = results.values().get(value);
      values.put(Formula.hole(values.size()), result == null ? "x" : result.shown().text());
    }
    return values.isEmpty()
        ? expanded
        : new Macros.Expanded(TexValues.insert(expanded.tokens(), values), expanded.after());
  }

  private Node equation(Node node) {
    List<Node> bodies = bodies(node, true);
    if (bodies.stream().allMatch(this::isPlain) && !numbers.numbersAll()) {
      return node;
    }
    try {
      List<Macros.Expanded> sides = bodies.stream().map(this::expand).toList();
      if (sides.get(0).after().isPresent()) {
        macros = sides.get(0).after().get();
        return emptied(node);
      }
      return numbers.number(
          node,
          sides.stream().map(side -> DisplayParser.parse(side.tokens(), faults::add)).toList());
    } catch (TexException e) {
      return refused(e, bodies) ? emptied(node) : node;
    }
  }

  /**
   * Reports a malformed macro, and says whether that is an error. A formula that KaTeX accepts as
   * it was written is left to KaTeX, which allows definitions that TeX does not.
   */
  private boolean refused(TexException malformed, List<Node> sides) {
    boolean accepted = sides.stream().map(FormulaResolver::formula).allMatch(typesets);
    Fault fault = malformed.fault();
    faults.add(accepted ? Fault.warning(fault.place(), fault.message()) : fault);
    return !accepted;
  }

  /** The title of a block that shows no formula, and its id, which may have been published. */
  private static Node emptied(Node equation) {
    List<Node> title = equation.child(Division.TITLE).stream().toList();
    return Node.of(Division.GROUP, equation.place(), title).withId(equation.id());
  }
}
