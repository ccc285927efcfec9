package eliminant.internal.compute;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.syntax.Node;
import eliminant.internal.compute.syntax.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds names that are lawful, but probably do not mean what their author thinks. */
final class Confusions {
  private Confusions() {}

  /** A warning for each such name of one statement. */
  static List<Problem> among(List<Node.Name> names, Ledger ledger) {
    List<Problem> warnings = new ArrayList<>();
    List<Node.Name> defined =
        names.stream().filter(name -> ledger.names().contains(name.name())).toList();
    for (Node.Name name : names) {
      if (name.name().endsWith("'") && !ledger.names().contains(name.name())) {
        derivative(name, ledger).ifPresent(warnings::add);
      }
    }
    for (Node.Name holder : defined) {
      for (Symbol letter : lettersIn(holder.name(), ledger)) {
        defined.stream()
            .filter(name -> name.name().equals(letter.toString()))
            .filter(name -> !isItself(letter, ledger))
            .forEach(name -> warnings.add(twoMeanings(name, holder)));
      }
    }
    return warnings;
  }

  /** The way out of a false check in which a letter has outlived its own definition. */
  static Optional<String> outlived(List<Node.Name> names, Ledger ledger) {
    for (Node.Name holder : names) {
      for (Symbol letter : lettersIn(holder.name(), ledger)) {
        if (ledger.names().contains(letter.toString()) && !isItself(letter, ledger)) {
          return Optional.of(
              "%s holds the indeterminate %s, which defining %s did not change: use subs"
                  .formatted(holder.name(), letter, letter));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Problem> derivative(Node.Name name, Ledger ledger) {
    String f = name.name().replace("'", "");
    return lettersIn(f, ledger).stream()
        .findFirst()
        .map(
            x ->
                new Problem(
                    name.span(),
                    name.name() + " is an indeterminate, not a derivative of " + f,
                    "for the derivative, write diff(" + f + ", " + x + ")"));
  }

  private static Problem twoMeanings(Node.Name name, Node.Name holder) {
    return new Problem(
        name.span(),
        "%s has two meanings here: it is defined, and it is an indeterminate in %s"
            .formatted(name.name(), holder.name()),
        "a definition changes no earlier value: use subs, or another name");
  }

  /** After {@code x = x}, the letter still has one meaning. */
  private static boolean isItself(Symbol letter, Ledger ledger) {
    return ledger
        .lookUp(letter.toString())
        .filter(known -> known.value().equals(Operands.indeterminate(letter).value()))
        .isPresent();
  }

  private static List<Symbol> lettersIn(String name, Ledger ledger) {
    return ledger.lookUp(name).map(known -> Values.symbolsIn(known.value())).orElse(List.of());
  }
}
