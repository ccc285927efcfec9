package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.read.Lexicon.Meaning;
import eliminant.internal.compute.formula.read.Lexicon.Shape;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Reads a defined polynomial as a function of its variables, as in f(x), f(2) and f′(x). */
record PolynomialValues(TermReader reader) {
  /** The letters that are variables by custom or, failing those, the only letter. */
  static List<String> variables(Collection<String> letters) {
    return letters.stream()
        .filter(one -> one.matches(letters.size() == 1 ? "[a-zA-Z]+" : NameReader.VARIABLES))
        .toList();
  }

  /** The value of a name, or of a member of a family, at the arguments in a bracket. */
  Optional<Subterm> of(Subterm name, Optional<TexAtom> bracket, Optional<Subterm> order) {
    FormulaScope scope = reader.scope;
    Collection<String> letters =
        name.is(Kind.APPLICATION)
            ? scope.letters()
            : scope
                .value(FormulaScope.member(name.text(), name.parts()))
                .filter(meaning -> meaning.shape() == Shape.SCALAR)
                .map(Meaning::letters)
                .orElse(List.of());
    List<String> names = variables(letters);
    List<Subterm> variables = names.stream().map(one -> Subterm.letter(one, name.span())).toList();
    List<Subterm> arguments = bracket.filter(Doubts::isLone).map(reader::listed).orElse(variables);
    // Only x, y and z have a customary order.
    boolean several = names.size() > 1;
    if (variables.isEmpty()
        || arguments.size() != variables.size()
        || (several && (order.isPresent() || names.contains("t") || name.is(Kind.APPLICATION)))
        || !variables.stream().allMatch(scope::isIndeterminate)) {
      return Optional.empty();
    }
    Subterm body = order.map(n -> Derivatives.diff(name, variables.get(0), n)).orElse(name);
    return Optional.of(Derivatives.at(body, variables, arguments));
  }
}
