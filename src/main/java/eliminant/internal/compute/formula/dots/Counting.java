package eliminant.internal.compute.formula.dots;

import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which parts of the terms around some dots are integers, and what values they take. */
final class Counting {
  private final Surroundings around;
  private final NormalForm forms;
  private final Set<String> letters = new HashSet<>();

  Counting(List<Subterm> terms, Surroundings around, NormalForm forms) {
    this.around = around;
    this.forms = forms;
    // A letter in an index or an exponent counts, even if it is only the i of a general term.
    terms.stream()
        .flatMap(whole -> whole.all().stream())
        .flatMap(term -> term.wholeNumbers().stream())
        .flatMap(place -> place.freeNames().stream())
        .forEach(name -> letters.add(name.text()));
  }

  boolean isInteger(Subterm term) {
    return switch (term.kind()) {
      case NUMBER -> !term.text().contains(".");
      case LETTER ->
          term.isName() && (letters.contains(term.text()) || around.isNumber(term.text()));
      case NEGATION, SUM, PRODUCT, POWER, CALL -> term.parts().stream().allMatch(this::isInteger);
      default -> false;
    };
  }

  boolean isInteger(Quotient form) {
    return form.isPolynomial()
        && form.numerator().denominator().equals(BigInteger.ONE)
        && form.symbols().stream().map(forms::term).allMatch(this::isInteger);
  }

  /** Whether a number of steps leaves room for a term, or grows with some letter. */
  static boolean goesForward(Quotient steps) {
    if (steps.asNumber().isPresent()) {
      return steps.asNumber().get().compareTo(Rational.ONE) > 0;
    }
    int terms = steps.numerator().termCount();
    for (int i = 0; i < terms; i++) {
      boolean hasLetter = false;
      for (int j = 0; j < steps.numerator().symbols().size(); j++) {
        hasLetter |= steps.numerator().exponent(i, j) > 0;
      }
      if (hasLetter && steps.numerator().numerator(i).signum() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a number of steps is known to be below −1 in some case. */
  boolean goesBackward(Quotient steps) {
    List<Quotient> extremes = List.of(steps);
    for (Subterm range : around.ranges()) {
      List<Quotient> ends = new ArrayList<>();
      for (Quotient extreme : extremes) {
        for (Subterm end : range.parts().subList(1, 3)) {
          ends.add(extreme.substitute(Map.of(Symbol.of(range.text()), forms.of(end))));
        }
      }
      extremes = ends.stream().distinct().toList();
    }
    return extremes.stream()
        .flatMap(extreme -> around.cases().stream().map(extreme::substitute))
        .flatMap(value -> value.asNumber().stream())
        .anyMatch(value -> value.compareTo(Rational.of(-1)) < 0);
  }

  /** Whether a term is a sum of multiples of letters, as 2n - 1 and a + 2d are. */
  static boolean isLinear(Subterm term) {
    return switch (term.kind()) {
      case NUMBER -> true;
      case LETTER -> term.isName();
      case NEGATION, SUM -> term.parts().stream().allMatch(Counting::isLinear);
      case PRODUCT ->
          (term.part(0).is(Kind.NUMBER) || term.part(0).isName())
              && term.parts().stream().skip(1).allMatch(Subterm::isName);
      default -> false;
    };
  }
}
