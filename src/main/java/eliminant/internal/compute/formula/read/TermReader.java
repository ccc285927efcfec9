package eliminant.internal.compute.formula.read;

import eliminant.algebra.Limits;
import eliminant.internal.compute.formula.atoms.AtomReader;
import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.dots.Dots;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Reads sums and products. Its fields are the readers of their parts, which call back to it. */
final class TermReader {
  /** A factor, with the sign before it: *, /, or nothing. */
  record Factor(String sign, Subterm term) {}

  final FormulaScope scope;
  final Doubts doubts;
  final Factors factors = new Factors(this);
  final Derivatives derivatives = new Derivatives(this);
  final NameReader names = new NameReader(this);
  final Indices indices;
  private int depth;

  TermReader(Lexicon lexicon, List<TexAtom> formula) {
    this.scope = new FormulaScope(lexicon, formula);
    this.doubts = new Doubts(scope);
    this.indices = new Indices(this, formula);
  }

  /** What stands inside a bracket, a script or a root. */
  Subterm inside(TexAtom atom) {
    return expression(atom.inside(), atom.span());
  }

  /** The expressions that commas separate inside a bracket or a script. */
  List<Subterm> listed(TexAtom atom) {
    return TexAtom.split(atom.inside(), part -> part.isAny(",")).stream()
        .map(item -> expression(item, atom.span()))
        .toList();
  }

  /** An expression; if there are no atoms, the fault is given the place. */
  Subterm expression(List<TexAtom> written, Span place) {
    Limits.checkpoint();
    List<TexAtom> atoms = Lines.joined(written);
    if (atoms.isEmpty()) {
      throw new Problem(place, "an expression is missing here", null);
    }
    List<Subterm> terms = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= atoms.size(); i++) {
      if (i == atoms.size() || (atoms.get(i).isAny("+-") && !atoms.get(i - 1).isOperator())) {
        summand(atoms.subList(start, i), i < atoms.size(), terms);
        start = i;
      }
    }
    List<TexAtom> colons = atoms.stream().filter(atom -> atom.isAny(":")).toList();
    if (colons.size() > (terms.size() > 1 ? 0 : 1)) {
      throw new Problem(
          colons.get(0).span(), "it is not clear what this colon divides", "add brackets");
    }
    return Dots.join(Kind.SUM, terms, scope);
  }

  private void summand(List<TexAtom> atoms, boolean followed, List<Subterm> terms) {
    int signs = (int) atoms.stream().takeWhile(atom -> atom.isAny("+-")).count();
    List<TexAtom> rest = atoms.subList(signs, atoms.size());
    TexAtom last = atoms.get(atoms.size() - 1);
    if (rest.isEmpty() || signs > 2) {
      throw new Problem(TexAtom.span(atoms.subList(0, signs)), "a term is missing here", null);
    }
    if (rest.size() == 1 && last.isDots()) {
      terms.add(Subterm.of(Kind.DOTS, signs == 0 ? "" : atoms.get(signs - 1).text(), last.span()));
      return;
    }
    // Old books write a + b … + z.
    boolean dots = followed && last.isDots();
    Subterm term = product(factors(new AtomCursor(rest.subList(0, rest.size() - (dots ? 1 : 0)))));
    for (TexAtom sign : atoms.subList(0, signs)) {
      term = sign.isAny("-") ? term.negated().at(sign.span().to(term.span())) : term;
    }
    terms.add(term);
    if (dots) {
      terms.add(Subterm.of(Kind.DOTS, "", last.span()));
    }
  }

  /** The factors from here to the end of a term; there is at least one. */
  List<Factor> factors(AtomCursor in) {
    List<Factor> out = new ArrayList<>();
    do {
      String sign = out.isEmpty() ? "" : in.take(a -> a.isAny("*/:")).map(TexAtom::text).orElse("");
      List<Factor> read = next(in);
      Subterm term = read.get(0).term();
      if (!out.isEmpty() && sign.isEmpty()) {
        requireProduct(out.get(out.size() - 1), term);
      }
      out.add(new Factor(sign.replace(':', '/'), term));
      out.addAll(read.subList(1, read.size()));
    } while (in.hasNext());
    return out;
  }

  /** One factor; or, after an operator such as ∑, all that remain. */
  private List<Factor> next(AtomCursor in) {
    TexAtom atom = in.take();
    if (++depth > AtomReader.NESTING) {
      throw AtomReader.tooDeep(atom.span());
    }
    in.peek().ifPresent(next -> requireNoMixedNumber(atom, next));
    List<Factor> read;
    if (atom.isAny("∑∏")) {
      read = new BigOperator(this, atom).read(in);
    } else if (atom.isDots()) {
      read = List.of(new Factor("", Subterm.of(Kind.DOTS, "", atom.span())));
    } else {
      Subterm term = derivatives.read(atom, in).orElseGet(() -> factors.read(atom, in));
      read = List.of(new Factor("", term));
    }
    depth--;
    return read;
  }

  private static void requireProduct(Factor before, Subterm term) {
    Span both = before.term().span().to(term.span());
    if (before.sign().equals("/")) {
      throw new Problem(
          both, "it is not clear where this divisor ends", "use \\frac, or add brackets");
    }
  }

  private static void requireNoMixedNumber(TexAtom before, TexAtom next) {
    if (before.is(TexAtom.Kind.NUMBER)
        && next.is(TexAtom.Kind.FRACTION)
        && next.parts().stream().flatMap(List::stream).allMatch(a -> a.is(TexAtom.Kind.NUMBER))) {
      throw new Problem(
          before.span().to(next.span()),
          "this could be a mixed number or a product",
          "write + or \\cdot between the two");
    }
  }

  Subterm product(List<Factor> written) {
    List<Factor> above = new ArrayList<>();
    for (Factor factor : written) {
      if (factor.sign().equals("/")) {
        Subterm divisor = Dots.join(Kind.PRODUCT, List.of(factor.term()), scope);
        above = new ArrayList<>(List.of(new Factor("", multiplied(above).over(divisor))));
      } else {
        above.add(factor);
      }
    }
    return multiplied(above);
  }

  /** In 2 · 4 ⋯ 2n the last term of the run is two factors. */
  private Subterm multiplied(List<Factor> factors) {
    try {
      return grouped(factors, (before, factor) -> false);
    } catch (Problem noPattern) {
      boolean signs = factors.stream().anyMatch(factor -> !factor.sign().isEmpty());
      try {
        return grouped(
            factors,
            (before, factor) -> factor.sign().isEmpty() && (signs || before.is(Kind.NUMBER)));
      } catch (Problem unused) {
        throw noPattern;
      }
    }
  }

  private Subterm grouped(List<Factor> factors, BiPredicate<Subterm, Factor> joins) {
    List<Subterm> terms = new ArrayList<>();
    for (Factor factor : factors) {
      int last = terms.size() - 1;
      if (last >= 0
          && !terms.get(last).is(Kind.DOTS)
          && !factor.term().is(Kind.DOTS)
          && joins.test(terms.get(last), factor)) {
        terms.set(last, Subterm.joined(Kind.PRODUCT, List.of(terms.get(last), factor.term())));
      } else {
        terms.add(factor.term());
      }
    }
    return Dots.join(Kind.PRODUCT, terms, scope);
  }
}
