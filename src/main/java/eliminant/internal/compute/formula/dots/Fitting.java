package eliminant.internal.compute.formula.dots;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Tests one general term on the written terms around some dots.
 *
 * @param items the terms and the dots of a sum, a product or a list
 */
record Fitting(
    Subterm general, Subterm counter, List<Subterm> items, Counting counting, NormalForm forms) {
  /** A term such as the 9 of 1 + 4 + 9 hides its counter, which is sought up to this value. */
  private static final int LAST_TRIED = 12;

  /** The runs through the dots at a position, which take no term before {@code earliest}. */
  List<Run> runs(int dots, int earliest) {
    List<Run> runs = new ArrayList<>();
    for (Quotient value : positions(items.get(dots - 1))) {
      for (Quotient step : List.of(Quotient.ONE, Quotient.ONE.negate())) {
        int from = dots - 1;
        Quotient first = value;
        while (from > earliest && fits(first.minus(step), items.get(from - 1))) {
          first = first.minus(step);
          from--;
        }
        cross(dots, value, new Start(from, first, step), runs);
      }
    }
    return runs;
  }

  private record Start(int position, Quotient value, Quotient step) {}

  /** Goes on past the dots at a position, given the counter's value just before them. */
  private void cross(int dots, Quotient before, Start start, List<Run> runs) {
    if (dots + 1 == items.size() || !hasItsSign(dots)) {
      return;
    }
    for (Quotient value : positions(items.get(dots + 1))) {
      if (!Counting.goesForward(value.minus(before).times(start.step))) {
        continue;
      }
      int to = dots + 1;
      Quotient last = value;
      while (to + 1 < items.size() && fits(last.plus(start.step), items.get(to + 1))) {
        last = last.plus(start.step);
        to++;
      }
      Subterm counted = at(start.value.plus(start.step.times(forms.of(counter))));
      runs.add(new Run(counted, last.minus(start.value).times(start.step), start.position, to));
      if (to + 1 < items.size() && items.get(to + 1).is(Kind.DOTS)) {
        cross(to + 1, last, start, runs);
      }
    }
  }

  /** Dots have the sign of the term that they begin with; where signs alternate, + will do. */
  private boolean hasItsSign(int dots) {
    String sign = items.get(dots).text();
    String previous = items.get(dots - 1).is(Kind.NEGATION) ? "-" : "+";
    boolean alternates =
        general.has(
            part ->
                part.is(Kind.POWER)
                    && part.part(0).is(Kind.NEGATION)
                    && part.part(1).mentions(counter.text()));
    return sign.isEmpty()
        || (alternates ? sign.equals("+") || !sign.equals(previous) : sign.equals(previous));
  }

  /** The values of the counter that give a written term. */
  private List<Quotient> positions(Subterm written) {
    Set<Quotient> shown = solutions(written.all());
    List<Quotient> found = shown.stream().filter(value -> fits(value, written)).toList();
    if (!found.isEmpty()) {
      return found;
    }
    Set<Quotient> hidden =
        solutions(List.of(Subterm.number(0, written.span()), Subterm.number(1, written.span())));
    for (int value = 0; value <= LAST_TRIED; value++) {
      hidden.add(Quotient.of(value));
    }
    return hidden.stream().filter(value -> fits(value, written)).toList();
  }

  /** The whole values of the counter that make a linear part of the general term one of these. */
  private Set<Quotient> solutions(List<Subterm> targets) {
    Set<Quotient> values = new LinkedHashSet<>();
    for (Subterm part : general.all()) {
      List<Quotient> line = line(part, counter, forms);
      for (Subterm target : line.isEmpty() ? List.<Subterm>of() : targets) {
        boolean whole =
            counting.isInteger(target)
                && counting.isInteger(line.get(0))
                && line.get(1).pow(2).equals(Quotient.ONE);
        form(target)
            .map(form -> form.minus(line.get(0)).dividedBy(line.get(1)))
            .filter(value -> whole || counting.isInteger(value))
            .ifPresent(values::add);
      }
    }
    return values;
  }

  /** The a and b of a term that is a + b·counter with b ≠ 0; empty for any other. */
  static List<Quotient> line(Subterm term, Subterm counter, NormalForm forms) {
    boolean arithmetic =
        !term.has(
            part ->
                part.mentions(counter.text())
                    && !part.isName()
                    && !List.of(Kind.SUM, Kind.NEGATION, Kind.PRODUCT).contains(part.kind()));
    if (!arithmetic || !term.mentions(counter.text())) {
      return List.of();
    }
    List<Quotient> coefficients = forms.of(term).coefficients(Symbol.of(counter.text()));
    return coefficients.size() == 2 ? coefficients : List.of();
  }

  private boolean fits(Quotient value, Subterm written) {
    Limits.checkpoint();
    Optional<Quotient> wanted = written.is(Kind.DOTS) ? Optional.empty() : form(written);
    return wanted.isPresent() && wanted.equals(form(at(value)));
  }

  private Subterm at(Quotient value) {
    return general.with(counter.text(), forms.term(value));
  }

  private Optional<Quotient> form(Subterm term) {
    try {
      return Optional.of(forms.of(term));
    } catch (AlgebraException undefined) {
      return Optional.empty();
    }
  }
}
