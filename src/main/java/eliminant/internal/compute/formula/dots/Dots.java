package eliminant.internal.compute.formula.dots;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Puts a list with a counter in place of each run of terms that has dots in it. */
public final class Dots {
  private static final String COUNTERS = "k j i l r s p q";

  private final List<Subterm> items;
  private final Kind whole;
  private final Patterns literal;
  private final Patterns expanded;

  private Dots(List<Subterm> items, Kind whole, Surroundings around) {
    this.items = items;
    this.whole = whole;
    Subterm counter = counter(items, around);
    this.literal = new Patterns(items, counter, around, false);
    this.expanded = new Patterns(items, counter, around, true);
  }

  /** A sum or a product of terms and dots; throws a {@link Problem} unless it has one reading. */
  public static Subterm join(Kind kind, List<Subterm> items, Surroundings around) {
    if (items.stream().noneMatch(item -> item.is(Kind.DOTS))) {
      return Subterm.joined(kind, items);
    }
    String function = kind == Kind.SUM ? "sum" : "product";
    List<Subterm> parts = new Dots(items, kind, around).fold();
    parts.replaceAll(
        part -> items.contains(part) ? part : Subterm.call(function, part.span(), part));
    return Subterm.joined(kind, parts);
  }

  /** A list, all of whose terms are one run if it has dots. */
  public static Subterm list(List<Subterm> items, Surroundings around) {
    return items.stream().noneMatch(item -> item.is(Kind.DOTS))
        ? Subterm.list(items, items.get(0).span().to(items.get(items.size() - 1).span()))
        : new Dots(items, Kind.LIST, around).only();
  }

  private Subterm only() {
    List<Subterm> parts = fold();
    if (parts.size() > 1) {
      throw new Problem(parts.get(1).span(), "this does not fit the pattern of the dots", null);
    }
    return parts.get(0);
  }

  private static Subterm counter(List<Subterm> items, Surroundings around) {
    Predicate<String> taken =
        name ->
            around.isTaken(name) || items.stream().anyMatch(i -> i.has(p -> p.text().equals(name)));
    Subterm dots = items.stream().filter(item -> item.is(Kind.DOTS)).findFirst().orElseThrow();
    return Subterm.letter(Subterm.unused(COUNTERS, taken), dots.span());
  }

  private List<Subterm> fold() {
    List<Subterm> out = new ArrayList<>();
    List<Run> runs = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).is(Kind.DOTS) && i >= next) {
        Found found = through(i, next);
        out.addAll(items.subList(next, found.run.from()));
        out.add(found.each);
        runs.add(found.run);
        next = found.run.to() + 1;
      }
    }
    out.addAll(items.subList(next, items.size()));
    for (Run run : runs) {
      for (int beside : List.of(run.from() - 1, run.to() + 1)) {
        boolean free = runs.stream().noneMatch(r -> r.from() <= beside && beside <= r.to());
        if (free && beside >= 0 && beside < items.size()) {
          requireUnlike(items.get(beside), items.subList(run.from(), run.to() + 1));
        }
      }
    }
    return out;
  }

  private record Found(Run run, Subterm each) {}

  private Found through(int dots, int earliest) {
    Subterm place = items.get(dots);
    if (dots == earliest || dots + 1 == items.size() || items.get(dots + 1).is(Kind.DOTS)) {
      throw new Problem(
          place.span(),
          "these dots have no " + (dots == earliest ? "first" : "last") + " term",
          "only a finite run can be checked, with a written term at each end");
    }
    try {
      // The binomial coefficients n and 1 are often written as such, but those are a last resort.
      Patterns patterns = literal;
      List<Run> runs = literal.through(dots, earliest);
      if (items.stream().anyMatch(item -> item.has(GeneralTerms::isBinomial))) {
        List<Run> others = expanded.through(dots, earliest);
        if (width(others) > width(runs)) {
          patterns = expanded;
          runs = others;
        }
      }
      return theOne(runs, patterns, place);
    } catch (AlgebraException undefined) {
      throw new Problem(place.span(), undefined, List.of());
    }
  }

  private static int width(List<Run> runs) {
    return runs.isEmpty() ? 0 : runs.get(0).to() - runs.get(0).from();
  }

  private static Found theOne(List<Run> runs, Patterns patterns, Subterm dots) {
    if (runs.isEmpty()) {
      throw new Problem(
          dots.span(),
          "the terms around these dots fit no pattern",
          "each index must change by equal steps, and a letter that counts needs its cases, as in"
              + " for=\"n in 2..6\"");
    }
    if (runs.size() > 1) {
      throw new Problem(
          dots.span(),
          "the terms around these dots fit more than one pattern",
          runs.stream().limit(2).map(run -> "reading: " + patterns.each(run).script()).toList(),
          "write one more term");
    }
    return new Found(runs.get(0), patterns.each(runs.get(0)));
  }

  /** A term beside a run that is made of the same letters was meant to be part of it. */
  private void requireUnlike(Subterm beside, List<Subterm> run) {
    Predicate<Subterm> family =
        part -> !part.parts().isEmpty() && !part.text().isEmpty() && !part.is(Kind.CALL);
    Predicate<Subterm> variable = part -> part.isName() && !literal.isInteger(part);
    Predicate<Subterm> operation =
        part -> part.is(Kind.CALL) || (part.is(Kind.POWER) && !part.part(1).is(Kind.NUMBER));
    List<Subterm> one = List.of(beside);
    boolean alike =
        marks(run, family).equals(marks(one, family))
            && marks(run, operation).containsAll(marks(one, operation))
            && (whole == Kind.PRODUCT
                ? marks(run, variable).equals(marks(one, variable))
                : marks(run, variable).containsAll(marks(one, variable)));
    if (alike || whole == Kind.LIST) {
      throw new Problem(
          beside.span(),
          "this does not fit the pattern of the dots",
          whole == Kind.LIST ? null : "if it is not part of their run, put the run in brackets");
    }
  }

  private static Set<String> marks(List<Subterm> terms, Predicate<Subterm> kept) {
    return terms.stream()
        .flatMap(term -> term.all().stream())
        .filter(kept)
        .map(Subterm::text)
        .collect(Collectors.toSet());
  }
}
