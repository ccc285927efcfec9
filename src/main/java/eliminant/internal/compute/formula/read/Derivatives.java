package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.read.TermReader.Factor;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads derivatives, written with d, with ∂ or with primes. */
record Derivatives(TermReader reader) {
  /** After d/dx, one of these could be a function of x. */
  private static final String DEPENDENT = "[fguvy]'*";

  /** So many derivatives with respect to the argument at a position. */
  record Step(int position, Subterm order) {}

  private record Differential(Subterm variable, Subterm order) {}

  /** The derivative that begins with the atom just taken, if one does. */
  Optional<Subterm> read(TexAtom first, AtomCursor in) {
    if (first.isAny("∂")) {
      Scripts scripts = Scripts.read(in);
      TexAtom below =
          scripts
              .below()
              .orElseThrow(() -> new Problem(first.span(), "the variable is missing here", null));
      var by = new Differential(reader.inside(below), order(scripts, first));
      return Optional.of(derivative(operand(first, in), List.of(by), first));
    }
    if (!first.is(TexAtom.Kind.FRACTION) || !first.parts().stream().allMatch(this::hasD)) {
      return Optional.empty();
    }
    List<Differential> below = differentials(first.parts().get(1));
    if (below.isEmpty()) {
      return Optional.empty();
    }
    AtomCursor above = new AtomCursor(first.parts().get(0));
    TexAtom d = above.take();
    requireSameOrder(order(Scripts.read(above), d), below, first.span());
    if (!above.hasNext()) {
      return Optional.of(derivative(operand(first, in), below, d));
    }
    Subterm term =
        ofBareFunction(first.parts().get(0), below)
            .orElseGet(() -> derivative(operand(d, above), below, d));
    return Optional.of(reader.factors.scripted(term.at(first.span()), first, in));
  }

  private boolean hasD(List<TexAtom> atoms) {
    return !atoms.isEmpty() && isD(atoms.get(0)) && atoms.stream().noneMatch(TexAtom::isOperator);
  }

  private boolean isD(TexAtom atom) {
    return atom.isAny("∂")
        || (atom.is(TexAtom.Kind.LETTER, "d") && !reader.scope.defines("d"))
        || atom.is(TexAtom.Kind.WORD, "d");
  }

  /** Those of a denominator such as ∂x² ∂y; none if it has anything else. */
  private List<Differential> differentials(List<TexAtom> atoms) {
    List<Differential> all = new ArrayList<>();
    for (AtomCursor in = new AtomCursor(atoms); in.hasNext(); ) {
      Optional<TexAtom> letter =
          in.take(this::isD).flatMap(d -> in.take(a -> a.is(TexAtom.Kind.LETTER)));
      if (letter.isEmpty()) {
        return List.of();
      }
      Scripts scripts = Scripts.read(in);
      String name = letter.get().text();
      List<Subterm> indices =
          scripts.below().map(b -> reader.indices.read(name, b)).orElse(List.of());
      Subterm variable =
          new Subterm(
              Kind.LETTER, name + "'".repeat(scripts.primes()), indices, letter.get().span());
      all.add(new Differential(variable, order(scripts, letter.get())));
    }
    return all;
  }

  private Subterm order(Scripts scripts, TexAtom base) {
    return scripts.above().map(reader::inside).orElse(Subterm.number(1, base.span()));
  }

  static Optional<Subterm> order(int primes, Span span) {
    return primes == 0 ? Optional.empty() : Optional.of(Subterm.number(primes, span));
  }

  private static void requireSameOrder(Subterm above, List<Differential> below, Span span) {
    List<String> orders = below.stream().map(one -> one.order.script()).toList();
    String total =
        orders.stream().allMatch(order -> order.matches("[0-9]{1,4}"))
            ? "" + orders.stream().mapToInt(Integer::parseInt).sum()
            : String.join(" + ", orders);
    if (!total.equals(above.script())) {
      throw new Problem(span, "the orders above and below this bar differ", null);
    }
  }

  /** The rest of a term, unless a reader could end it sooner. */
  private Subterm operand(TexAtom operator, AtomCursor in) {
    Optional<TexAtom> opening = in.peek().filter(next -> next.is(TexAtom.Kind.BRACKET));
    List<Factor> factors = reader.factors(in);
    Subterm first = factors.get(0).term();
    boolean closed =
        first.is(Kind.APPLICATION)
            || opening.filter(b -> b.span().equals(first.span())).isPresent();
    boolean more =
        factors.stream()
            .skip(1)
            .anyMatch(f -> closed || !f.sign().isEmpty() || isDerivative(f.term()));
    if (more) {
      throw new Problem(
          operator.span(),
          "it is not clear how far this derivative reaches",
          "put brackets around the derivative, or around all that it applies to");
    }
    return reader.product(factors);
  }

  private static boolean isDerivative(Subterm term) {
    return term.has(part -> part.is(Kind.CALL) && part.text().equals("diff"));
  }

  /** In dψ/dt, with no arguments written, t names a parameter of ψ. */
  private Optional<Subterm> ofBareFunction(List<TexAtom> numerator, List<Differential> by) {
    AtomCursor in = new AtomCursor(numerator);
    in.take();
    Scripts.read(in);
    TexAtom name = in.take();
    Scripts scripts = Scripts.read(in);
    if (in.hasNext() || scripts.above().isPresent() || !name.parts().isEmpty()) {
      return Optional.empty();
    }
    List<Subterm> indices =
        scripts.below().map(b -> reader.indices.read(name.text(), b)).orElse(List.of());
    return reader
        .names
        .bare(name.text() + "'".repeat(scripts.primes()), indices, in.since(name))
        .flatMap(
            use -> {
              List<Step> steps =
                  by.stream()
                      .map(
                          one ->
                              new Step(use.parameters().indexOf(one.variable.script()), one.order))
                      .toList();
              return steps.stream().allMatch(step -> step.position >= 0)
                  ? Optional.of(partial(use, steps))
                  : Optional.empty();
            });
  }

  /** A derivative of a function, taken before its arguments are put in. */
  Subterm partial(NameReader.Use use, List<Step> steps) {
    List<Subterm> letters = new ArrayList<>();
    for (String parameter : use.parameters()) {
      boolean free = parameter.matches(NameReader.VARIABLES) && !reader.scope.defines(parameter);
      boolean same = use.arguments().get(letters.size()).script().equals(parameter);
      boolean usable = free || (same && !reader.scope.defines(parameter));
      letters.add(Subterm.letter(usable ? parameter : reader.scope.fresh(letters), use.span()));
    }
    Subterm term = use.with(letters);
    for (Step step : steps) {
      term = diff(term, letters.get(step.position), step.order);
    }
    return at(term, letters, use.arguments());
  }

  private Subterm derivative(Subterm operand, List<Differential> by, TexAtom d) {
    FormulaScope scope = reader.scope;
    Subterm term = operand;
    for (Differential one : by) {
      if (!scope.isIndeterminate(one.variable)) {
        throw new Problem(one.variable.span(), "this has a value, so it is no variable", null);
      }
      term = diff(term, one.variable, one.order);
    }
    List<String> variables = by.stream().map(one -> one.variable.text()).toList();
    boolean varies =
        operand.has(
            part ->
                part.is(Kind.APPLICATION)
                    || part.is(Kind.ITEM)
                    || (part.is(Kind.LETTER) && variables.contains(part.text()))
                    || scope.value(part.text()).filter(v -> !v.letters().isEmpty()).isPresent());
    for (Subterm name : operand.all()) {
      boolean other = scope.isIndeterminate(name) && !variables.contains(name.text());
      if (other && (!varies || (!d.isAny("∂") && name.text().matches(DEPENDENT)))) {
        throw new Problem(
            name.span(),
            name.text() + " could be a function of " + variables.get(0) + ", and none is defined",
            "define it in a block that the formula uses" + (varies ? ", or write \\partial" : ""));
      }
    }
    return term.at(d.span().to(operand.span()));
  }

  /** A bracket with primes or (n), which must have just one variable in it. */
  Subterm primed(Subterm term, Subterm order) {
    List<String> letters = new ArrayList<>();
    for (Subterm name : term.freeNames()) {
      letters.addAll(
          reader
              .scope
              .value(name.text())
              .map(value -> PolynomialValues.variables(value.letters()))
              .orElse(List.of(name.text())));
    }
    if (letters.stream().distinct().count() != 1 || !letters.get(0).matches(NameReader.VARIABLES)) {
      throw new Problem(
          order.span(), "the variable of this derivative is not clear", "write \\frac{d}{dx}");
    }
    return diff(term, Subterm.letter(letters.get(0), order.span()), order);
  }

  static Subterm diff(Subterm term, Subterm variable, Subterm order) {
    return order.script().equals("1")
        ? Subterm.call("diff", term.span(), term, variable)
        : Subterm.call("diff", term.span(), term, variable, order);
  }

  /** A term with values put for some of its letters. */
  static Subterm at(Subterm term, List<Subterm> letters, List<Subterm> values) {
    List<Integer> changed =
        IntStream.range(0, letters.size())
            .filter(i -> !letters.get(i).script().equals(values.get(i).script()))
            .boxed()
            .toList();
    List<Subterm> from = changed.stream().map(letters::get).toList();
    List<Subterm> to = changed.stream().map(values::get).toList();
    Span span = term.span();
    return switch (changed.size()) {
      case 0 -> term;
      case 1 -> Subterm.call("subs", span, term, from.get(0), to.get(0));
      default -> Subterm.call("subs", span, term, Subterm.list(from, span), Subterm.list(to, span));
    };
  }
}
