package eliminant.internal.compute.formula.dots;

import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Guesses general terms from written ones. {@link Fitting} then tests each guess on them all. */
record GeneralTerms(Subterm counter, Counting counting, NormalForm forms) {
  private static final int MOST_GUESSES = 64;

  /** From one term, such as n^2, with the counter in place of one of its letters. */
  List<Subterm> from(Subterm written) {
    // The lower number of a binomial coefficient may be all that shows the pattern.
    Stream<Subterm> lower =
        written.all().stream().filter(GeneralTerms::isBinomial).map(binomial -> binomial.part(1));
    return Stream.concat(written.freeNames().stream(), lower.filter(k -> k.is(Kind.NUMBER)))
        .filter(counting::isInteger)
        .map(Subterm::text)
        .distinct()
        .map(text -> counted(written, text))
        .toList();
  }

  private Subterm counted(Subterm term, String text) {
    return term.parts().isEmpty() && term.text().equals(text)
        ? counter
        : term.mapParts(part -> counted(part, text));
  }

  static boolean isBinomial(Subterm term) {
    return term.is(Kind.CALL) && term.text().equals("binomial");
  }

  /** From two terms side by side, whose parts go on changing by the same steps. */
  List<Subterm> fromNeighbours(Subterm first, Subterm second) {
    List<Subterm> guesses = new ArrayList<>();
    for (Subterm outline : outlines(unsigned(first), unsigned(second))) {
      Subterm general = filled(outline, this::difference);
      if (first.is(Kind.NEGATION) != second.is(Kind.NEGATION)) {
        Subterm sign = Subterm.number(-1, counter.span());
        Subterm exponent = first.is(Kind.NEGATION) ? counter.plus(1) : counter;
        guesses.add(Subterm.joined(Kind.PRODUCT, List.of(sign.power(exponent), general)));
      } else {
        guesses.add(first.is(Kind.NEGATION) ? general.negated() : general);
      }
    }
    return guesses;
  }

  /** From the terms on each side of the dots, whose parts change by the smallest whole steps. */
  List<Subterm> fromEnds(Subterm first, Subterm last) {
    List<Subterm> guesses = new ArrayList<>();
    for (Subterm outline : outlines(first, last)) {
      // The numbers in the corners of a diagonal matrix are not the ends of a progression.
      if (outline.is(Kind.LIST)
          && outline.parts().stream().anyMatch(e -> e.is(Kind.CHANGE) && e.freeNames().isEmpty())) {
        continue;
      }
      List<Quotient> changes =
          outline.all().stream()
              .filter(part -> part.is(Kind.CHANGE))
              .map(this::difference)
              .filter(change -> !change.isZero())
              .toList();
      unit(changes)
          .ifPresent(unit -> guesses.add(filled(outline, c -> difference(c).dividedBy(unit))));
    }
    return guesses;
  }

  /** The largest amount of which all the changes are whole multiples, if they are proportional. */
  private static Optional<Quotient> unit(List<Quotient> changes) {
    Optional<Quotient> unit = changes.stream().findFirst();
    for (Quotient change : changes) {
      unit =
          unit.flatMap(
              so ->
                  change
                      .dividedBy(so)
                      .asNumber()
                      .map(ratio -> so.dividedBy(Quotient.of(Rational.of(ratio.denominator())))));
    }
    return unit;
  }

  private Quotient difference(Subterm change) {
    return forms.of(change.part(1)).minus(forms.of(change.part(0)));
  }

  private Subterm filled(Subterm outline, Function<Subterm, Quotient> step) {
    return outline.is(Kind.CHANGE)
        ? forms.term(forms.of(outline.part(0)).plus(step.apply(outline).times(forms.of(counter))))
        : outline.mapParts(part -> filled(part, step));
  }

  private static Subterm unsigned(Subterm term) {
    return term.is(Kind.NEGATION) ? term.part(0) : term;
  }

  /** The ways to see two terms as one, some of whose parts change. */
  private List<Subterm> outlines(Subterm a, Subterm b) {
    if (a.script().equals(b.script())) {
      return List.of(a);
    }
    List<Subterm> outlines = new ArrayList<>();
    boolean integers = counting.isInteger(a) && counting.isInteger(b);
    int linear = (Counting.isLinear(a) ? 1 : 0) + (Counting.isLinear(b) ? 1 : 0);
    if (linear >= (integers ? 1 : 2)) {
      outlines.add(Subterm.of(Kind.CHANGE, "", a.span(), a, b));
    }
    if (linear == 2 && integers) {
      return outlines;
    }
    if (a.is(Kind.QUOTIENT) != b.is(Kind.QUOTIENT)) {
      outlines.addAll(partByPart(asQuotient(a), asQuotient(b)));
    } else if (isProduct(a) || isProduct(b) || !key(a).equals(key(b))) {
      outlines.addAll(factorByFactor(a, b));
    } else {
      outlines.addAll(partByPart(a, b));
    }
    return outlines;
  }

  private static Subterm asQuotient(Subterm term) {
    return term.is(Kind.QUOTIENT) ? term : term.over(Subterm.number(1, term.span()));
  }

  private static boolean isProduct(Subterm term) {
    return term.is(Kind.PRODUCT) || term.is(Kind.POWER);
  }

  private List<Subterm> partByPart(Subterm a, Subterm b) {
    if (a.kind() != b.kind()
        || !a.text().equals(b.text())
        || a.parts().size() != b.parts().size()) {
      return List.of();
    }
    List<List<Subterm>> chosen = List.of(List.of());
    for (int i = 0; i < a.parts().size(); i++) {
      List<List<Subterm>> longer = new ArrayList<>();
      for (Subterm part : outlines(a.part(i), b.part(i))) {
        chosen.forEach(before -> longer.add(append(before, part)));
      }
      chosen = longer.subList(0, Math.min(longer.size(), MOST_GUESSES));
    }
    return chosen.stream().map(parts -> new Subterm(a.kind(), a.text(), parts, a.span())).toList();
  }

  private static List<Subterm> append(List<Subterm> terms, Subterm last) {
    List<Subterm> longer = new ArrayList<>(terms);
    longer.add(last);
    return longer;
  }

  /** Pairs like factors. One that a term lacks is there as 1, or to the power 0. */
  private List<Subterm> factorByFactor(Subterm a, Subterm b) {
    List<Subterm> left = new ArrayList<>();
    List<Subterm> right = new ArrayList<>();
    List<Subterm> unpaired = new ArrayList<>(powers(b));
    for (Subterm power : powers(a)) {
      Optional<Subterm> partner =
          unpaired.stream().filter(p -> key(p.part(0)).equals(key(power.part(0)))).findFirst();
      partner.ifPresent(unpaired::remove);
      left.addAll(power.parts());
      right.addAll(partner.orElseGet(() -> absent(power)).parts());
    }
    for (Subterm power : unpaired) {
      left.addAll(absent(power).parts());
      right.addAll(power.parts());
    }
    return partByPart(Subterm.list(left, a.span()), Subterm.list(right, a.span())).stream()
        .map(GeneralTerms::product)
        .toList();
  }

  /** The product of a list of bases, each followed by its exponent. */
  private static Subterm product(Subterm list) {
    List<Subterm> factors = new ArrayList<>();
    for (int i = 0; i < list.parts().size(); i += 2) {
      Subterm exponent = list.part(i + 1);
      factors.add(exponent.script().equals("1") ? list.part(i) : list.part(i).power(exponent));
    }
    return Subterm.joined(Kind.PRODUCT, factors).at(list.span());
  }

  private static List<Subterm> powers(Subterm term) {
    if (term.is(Kind.PRODUCT)) {
      return term.parts().stream().flatMap(factor -> powers(factor).stream()).toList();
    }
    return List.of(term.is(Kind.POWER) ? term : term.power(Subterm.number(1, term.span())));
  }

  private Subterm absent(Subterm power) {
    if (isBinomial(power.part(0))) {
      Subterm zero = Subterm.number(0, power.span());
      return Subterm.call("binomial", power.span(), power.part(0).part(0), zero)
          .power(power.part(1));
    }
    return key(power.part(0)).isEmpty()
        ? Subterm.number(1, power.span()).power(power.part(1))
        : power.part(0).power(Subterm.number(0, power.span()));
  }

  /** What two factors must share to be paired; empty for an integer that is no function's value. */
  private String key(Subterm base) {
    return counting.isInteger(base) && !base.is(Kind.CALL) ? "" : base.kind() + base.text();
  }
}
