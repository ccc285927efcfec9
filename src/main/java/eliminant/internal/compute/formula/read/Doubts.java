package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.read.Lexicon.Shape;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The doubts about a formula's letters, most of which only the whole formula can settle. */
final class Doubts {
  /** Typed without its backslash, each of these would be a product of letters. */
  private static final List<String> FUNCTIONS =
      List.of("sin cos tan cot sec log ln exp det sqrt max min gcd lcm mod lim".split(" ", -1));

  /** These letters often stand for functions or operators. */
  private static final String OPERATORS = "(?:[dDEfFgGhHLPT]|[dD]elta|Gamma|phi|psi|sigma|zeta)'*";

  private final FormulaScope scope;
  private final List<Subterm> beforeBrackets = new ArrayList<>();
  private final Set<String> alone = new HashSet<>();

  Doubts(FormulaScope scope) {
    this.scope = scope;
  }

  /** Whether a bracket holds a list, or just a letter or a number, as no factor's would. */
  static boolean isLone(TexAtom bracket) {
    List<TexAtom> inside = bracket.inside();
    long symbols =
        inside.stream().filter(a -> !a.is(TexAtom.Kind.SUBSCRIPT) && !a.isAny("'")).count();
    return inside.stream().anyMatch(atom -> atom.isAny(",;"))
        || (symbols == 1 && inside.get(0).parts().isEmpty());
  }

  /** Takes note of a name that is no function, and of the bracket after it. */
  void note(Subterm name, Scripts scripts, Optional<TexAtom> bracket) {
    boolean undefined = scope.isIndeterminate(name);
    if (undefined && name.text().equals("C") && !name.isName() && scripts.above().isPresent()) {
      throw new Problem(
          name.span(), "this could be a power or a binomial coefficient", "write \\binom");
    }
    String member = FormulaScope.member(name.text(), name.parts());
    if (bracket.isEmpty()) {
      alone.add(name.text());
    } else if (isLone(bracket.get())) {
      throw mayBeFunction(name);
    } else if (!scope.is(member, Shape.NUMBER) && !scope.is(member, Shape.MATRIX)) {
      boolean mayVary =
          scope
              .value(member)
              .filter(value -> !PolynomialValues.variables(value.letters()).isEmpty())
              .isPresent();
      boolean needless =
          name.text().matches(OPERATORS)
              && bracket.get().inside().stream().noneMatch(atom -> atom.isAny("+-"));
      if (needless || (mayVary && scripts.above().isEmpty())) {
        throw mayBeFunction(name);
      }
      if (undefined) {
        beforeBrackets.add(name);
      }
    }
  }

  private static Problem mayBeFunction(Subterm name) {
    return new Problem(
        name.span(),
        name.text() + " could be a function here, and none is defined",
        "define the function in a block that the formula uses, or write \\cdot for a product");
  }

  /** Refuses letters side by side that spell the name of a function. */
  void requireNoWords(List<TexAtom> formula) {
    for (List<TexAtom> list : TexAtom.lists(formula)) {
      for (List<TexAtom> run : TexAtom.split(list, atom -> !atom.is(TexAtom.Kind.LETTER))) {
        String word =
            run.stream()
                .map(a -> a.text().length() > 1 ? "-" : a.text())
                .collect(Collectors.joining());
        boolean touching =
            run.size() > 1 && TexAtom.span(run).end() - TexAtom.span(run).start() == run.size();
        if (FUNCTIONS.stream().anyMatch(word::contains) || (touching && scope.defines(word))) {
          throw new Problem(
              TexAtom.span(run),
              "this could be a word or a product of letters",
              "write a word with \\operatorname, or a product with \\cdot");
        }
      }
    }
  }

  /** Refuses whatever is still in doubt once all the relations are read. */
  void settle(List<Subterm> relations) {
    for (Subterm name : beforeBrackets) {
      if (!alone.contains(name.text()) && !scope.isQuantity(name.text())) {
        throw mayBeFunction(name);
      }
    }
    List<Subterm> all = relations.stream().flatMap(whole -> whole.all().stream()).toList();
    Set<String> counters =
        all.stream()
            .filter(term -> term.is(Kind.EACH))
            .map(Subterm::text)
            .collect(Collectors.toSet());
    for (Subterm name : undefinedIn(relations)) {
      if (counters.contains(name.text())) {
        throw new Problem(
            name.span(),
            "this " + name.text() + " is outside the sum or product that counts with it",
            "put brackets around all that the sum or product applies to");
      }
      if (all.stream().flatMap(t -> t.wholeNumbers().stream()).anyMatch(p -> p.has(name::equals))) {
        throw new Problem(
            name.span(),
            name.text() + " must be a whole number here, and has no value",
            "give the cases to check, as in for=\"" + name.text() + " in 1..6\"");
      }
    }
    if (all.stream().anyMatch(term -> term.is(Kind.CALL) && term.text().equals("diff"))) {
      for (Subterm name : undefinedIn(relations)) {
        if (name.text().endsWith("'") && alone.contains(name.text().replace("'", ""))) {
          throw new Problem(
              name.span(),
              "this could be a derivative, but its function is not defined",
              "define the function in a block that the formula uses");
        }
      }
    }
  }

  List<Subterm> undefinedIn(List<Subterm> relations) {
    return relations.stream()
        .flatMap(relation -> relation.freeNames().stream())
        .filter(scope::isIndeterminate)
        .toList();
  }
}
