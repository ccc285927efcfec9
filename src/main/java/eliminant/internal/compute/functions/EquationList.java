package eliminant.internal.compute.functions;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns equations, as they are written, into the quotients that the methods set to zero. */
final class EquationList {
  private EquationList() {}

  /**
   * Left minus right for each equation; a scalar stands for itself, and a list for its items.
   *
   * <p>In x + 1/x = 1/x the subtraction cancels a denominator, yet 0 is no solution. So the
   * difference is divided by what was cancelled until it shows again, which changes no other
   * solution. A difference that is 0 can show nothing, so the first that is not takes its place.
   *
   * @param cancelled the denominators that have cancelled within a side, which are shown likewise
   */
  static List<Quotient> of(Argument given, List<Polynomial> cancelled) {
    List<Value.Equation> equations = flattened(given).map(EquationList::sides).toList();
    List<Quotient> differences =
        new ArrayList<>(equations.stream().map(e -> e.left().minus(e.right())).toList());
    for (int i = 0; i < equations.size(); i++) {
      Value.Equation sides = equations.get(i);
      show(Quotient.commonDenominator(List.of(sides.left(), sides.right())), i, differences);
    }
    cancelled.forEach(denominator -> show(denominator, 0, differences));
    return List.copyOf(differences);
  }

  private static void show(Polynomial denominator, int preferred, List<Quotient> differences) {
    IntStream.concat(IntStream.of(preferred), IntStream.range(0, differences.size()))
        .filter(at -> !differences.get(at).isZero())
        .findFirst()
        .ifPresent(at -> differences.set(at, withDenominator(differences.get(at), denominator)));
  }

  private static Stream<Argument> flattened(Argument given) {
    return given.isList()
        ? given.items().stream().flatMap(EquationList::flattened)
        : Stream.of(given);
  }

  private static Quotient withDenominator(Quotient difference, Polynomial wanted) {
    Quotient result = difference;
    Polynomial missing = Quotient.of(result.denominator(), wanted).denominator();
    while (!missing.isConstant()) {
      result = result.dividedBy(Quotient.of(missing));
      missing = Quotient.of(result.denominator(), wanted).denominator();
    }
    return result;
  }

  private static Value.Equation sides(Argument item) {
    if (item.value() instanceof Value.Equation equation) {
      return equation;
    }
    return new Value.Equation(
        ValueOps.asScalar(item.value())
            .orElseThrow(() -> item.mustBe("an equation, a polynomial or a quotient")),
        Quotient.ZERO);
  }
}
