package eliminant.internal.compute.interpreter;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.syntax.ExprSyntax;
import eliminant.internal.compute.syntax.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds names that are valid, but probably do not mean what their author thinks. */
final class NameWarnings {
  private NameWarnings() {}

  /** A warning for each such name of one statement. */
  static List<Problem> among(List<ExprSyntax.Name> names, Environment environment) {
    List<Problem> warnings = new ArrayList<>();
    List<ExprSyntax.Name> defined =
        names.stream().filter(name -> environment.names().contains(name.name())).toList();
    for (ExprSyntax.Name name : names) {
      if (name.name().endsWith("'") && !environment.names().contains(name.name())) {
        derivative(name, environment).ifPresent(warnings::add);
      }
    }
    for (ExprSyntax.Name holder : defined) {
      for (Symbol letter : lettersIn(holder.name(), environment)) {
        defined.stream()
            .filter(name -> name.name().equals(letter.toString()))
            .filter(name -> !isItself(letter, environment))
            .forEach(name -> warnings.add(twoMeanings(name, holder)));
      }
    }
    return warnings;
  }

  /** A warning for each counter or parameter that is also an indeterminate in the named value. */
  static List<Problem> hidden(
      ExprSyntax.Name holder, List<ExprSyntax.Name> locals, Environment environment) {
    return locals.stream()
        .filter(
            local ->
                Symbol.parse(local.name())
                    .filter(lettersIn(holder.name(), environment)::contains)
                    .isPresent())
        .map(
            local ->
                new Problem(
                    holder.span(),
                    "%s has an indeterminate %s of its own, which is not replaced here"
                        .formatted(holder.name(), local.name()),
                    "use subs to replace it, or choose another name than " + local.name()))
        .toList();
  }

  /** The way out of a false check in which a letter has outlived its own definition. */
  static Optional<String> outlived(List<ExprSyntax.Name> names, Environment environment) {
    for (ExprSyntax.Name holder : names) {
      for (Symbol letter : lettersIn(holder.name(), environment)) {
        if (environment.names().contains(letter.toString()) && !isItself(letter, environment)) {
          return Optional.of(
              "%s still contains the indeterminate %s, since defining %s does not change it: use subs"
                  .formatted(holder.name(), letter, letter));
        }
      }
    }
    return Optional.empty();
  }

  /** The warning for an indeterminate that would mean something else in another system. */
  static Optional<Problem> foreign(ExprSyntax.Name name) {
    String letter = name.name();
    if (letter.equals("I")) {
      String message = "I is an indeterminate, not a square root of -1";
      return Optional.of(new Problem(name.span(), message, ForeignNames.IMAGINARY_UNIT));
    }
    ExprSyntax.Bracket bracket = name.bracket();
    if (bracket == null || !bracket.lone()) {
      return Optional.empty();
    }
    String message = letter + " is an indeterminate, not a function, so this is a product";
    return ForeignNames.forLetter(letter)
        .map(hint -> new Problem(name.span().to(bracket.span()), message, hint));
  }

  private static Optional<Problem> derivative(ExprSyntax.Name name, Environment environment) {
    String f = name.name().replace("'", "");
    return lettersIn(f, environment).stream()
        .findFirst()
        .map(
            x ->
                new Problem(
                    name.span(),
                    name.name() + " is an indeterminate, not a derivative of " + f,
                    "for the derivative, write diff(" + f + ", " + x + ")"));
  }

  private static Problem twoMeanings(ExprSyntax.Name name, ExprSyntax.Name holder) {
    return new Problem(
        name.span(),
        "%s has two meanings here: it is defined, and it is an indeterminate in %s"
            .formatted(name.name(), holder.name()),
        "a definition does not change earlier values: use subs, or another name");
  }

  /** After {@code x = x}, the letter still has one meaning. */
  private static boolean isItself(Symbol letter, Environment environment) {
    return environment
        .lookUp(letter.toString())
        .filter(known -> known.value().equals(Operands.indeterminate(letter).value()))
        .isPresent();
  }

  private static List<Symbol> lettersIn(String name, Environment environment) {
    return environment
        .lookUp(name)
        .map(known -> ValueOps.symbolsIn(known.value()))
        .orElse(List.of());
  }
}
