package eliminant.internal.verify.plain;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Budget;
import eliminant.internal.verify.Determinants;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.Sample;
import eliminant.internal.verify.TermGroups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Checks a substitution by multiplying out each term, where the method uses Horner's rule. */
public final class SubstitutionChecker {
  private static final String WRONG = "it is not the value after the substitution";

  private final Budget budget = CrossProducts.budget();
  private final Map<Symbol, Quotient> values;
  private final List<Symbol> letters;
  private final Map<Polynomial, NavigableMap<Integer, Polynomial>> powers = new HashMap<>();

  private SubstitutionChecker(Quotient e, Map<Symbol, Quotient> values) {
    this.values = values;
    letters = e.symbols().stream().filter(values::containsKey).toList();
  }

  public static Evidence check(Quotient e, Map<Symbol, Quotient> values, Quotient claimed) {
    SubstitutionChecker checker = new SubstitutionChecker(e, values);
    if (Budget.suffices(() -> checker.exactly(e, claimed))) {
      return Evidence.exact("equals the sum of the terms, each substituted and multiplied out");
    }
    Sample.test(
        List.of(e, checker.letters, checker.letters.stream().map(values::get).toList(), claimed),
        sample -> {
          ToLongFunction<Symbol> point = x -> sample.of(values.getOrDefault(x, Quotient.of(x)));
          Rejection.unless(
              sample.divide(sample.of(e.numerator(), point), sample.of(e.denominator(), point))
                  == sample.of(claimed),
              WRONG);
        });
    return Determinants.evidence(Evidence.Kind.PROBABILISTIC, "equals the input at the new values");
  }

  private void exactly(Quotient e, Quotient claimed) {
    Map<List<Integer>, Polynomial> top = TermGroups.numerators(e.numerator(), letters);
    Map<List<Integer>, Polynomial> bottom = TermGroups.numerators(e.denominator(), letters);
    int[] highest = new int[letters.size()];
    Stream.concat(top.keySet().stream(), bottom.keySet().stream())
        .forEach(key -> Arrays.setAll(highest, v -> Math.max(highest[v], key.get(v))));
    Polynomial above = image(top, highest);
    Polynomial below = image(bottom, highest).times(Rational.of(e.numerator().denominator()));
    Rejection.unless(!below.isZero(), "the substitution divides by zero");
    Rejection.unless(
        budget.times(claimed.numerator(), below).equals(budget.times(above, claimed.denominator())),
        WRONG);
  }

  /** The sum of the terms' values, times each value's denominator to the given power. */
  private Polynomial image(Map<List<Integer>, Polynomial> terms, int[] highest) {
    List<Polynomial> parts = new ArrayList<>();
    terms.forEach(
        (exponents, coefficient) -> {
          Polynomial product = Polynomial.ONE;
          for (int v = 0; v < highest.length; v++) {
            Quotient value = Objects.requireNonNull(values.get(letters.get(v)));
            product = budget.times(product, power(value.numerator(), exponents.get(v)));
            product =
                budget.times(product, power(value.denominator(), highest[v] - exponents.get(v)));
          }
          parts.add(budget.times(product, coefficient));
        });
    return Polynomial.sum(parts);
  }

  /** From the nearest lower power that is known, or else from the two halves. */
  private Polynomial power(Polynomial base, int exponent) {
    NavigableMap<Integer, Polynomial> known =
        powers.computeIfAbsent(base, fresh -> new TreeMap<>(Map.of(0, Polynomial.ONE, 1, base)));
    Polynomial power = known.get(exponent);
    if (power == null) {
      int part = Math.max(known.headMap(exponent).lastKey(), exponent / 2);
      power = budget.times(power(base, part), power(base, exponent - part));
      known.put(exponent, power);
    }
    return power;
  }
}
