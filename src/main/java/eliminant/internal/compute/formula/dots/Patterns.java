package eliminant.internal.compute.formula.dots;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The readings of the dots in one sum, product or list. */
final class Patterns {
  /** How many terms on each side of the dots may suggest the pattern. */
  private static final int NEAR = 4;

  private final List<Subterm> items;
  private final Subterm counter;
  private final NormalForm forms;
  private final Counting counting;

  Patterns(List<Subterm> items, Subterm counter, Surroundings around, boolean expandsBinomials) {
    this.items = items;
    this.counter = counter;
    this.forms = new NormalForm(expandsBinomials, counter.span());
    this.counting = new Counting(items, around, forms);
  }

  /** The different runs through some dots that take in the most written terms. */
  List<Run> through(int dots, int earliest) {
    List<Run> runs = new ArrayList<>();
    for (Subterm general : guesses(dots, earliest)) {
      runs.addAll(new Fitting(general, counter, items, counting, forms).runs(dots, earliest));
    }
    // With no two terms side by side, only the cases can tell which way a_k + … + a_m goes.
    runs.removeIf(run -> !hasNeighbours(run) && counting.goesBackward(run.steps()));
    int widest = runs.stream().mapToInt(run -> run.to() - run.from()).max().orElse(0);
    Map<List<Quotient>, Run> different = new LinkedHashMap<>();
    runs.stream()
        .filter(run -> run.to() - run.from() == widest)
        .sorted(Comparator.comparingInt(run -> each(run).script().length()))
        .forEach(run -> different.putIfAbsent(List.of(forms.of(run.general()), run.steps()), run));
    return List.copyOf(different.values());
  }

  private List<Subterm> guesses(int dots, int earliest) {
    GeneralTerms general = new GeneralTerms(counter, counting, forms);
    List<Subterm> guesses =
        new ArrayList<>(general.fromEnds(items.get(dots - 1), items.get(dots + 1)));
    for (int i = Math.max(earliest, dots - NEAR); i < items.size() && i <= dots + NEAR; i++) {
      guesses.addAll(general.from(items.get(i)));
      if (areNeighbours(i)) {
        guesses.addAll(general.fromNeighbours(items.get(i), items.get(i + 1)));
      }
    }
    // A term that does not change leaves the length of its run open.
    Map<Quotient, Subterm> changing = new LinkedHashMap<>();
    for (Subterm guess : guesses) {
      if (!forms.of(guess).equals(forms.of(guess.with(counter.text(), counter.plus(1))))) {
        changing.putIfAbsent(forms.of(guess), guess);
      }
    }
    return List.copyOf(changing.values());
  }

  private boolean areNeighbours(int first) {
    return first + 1 < items.size()
        && items.subList(first, first + 2).stream().noneMatch(item -> item.is(Kind.DOTS));
  }

  private boolean hasNeighbours(Run run) {
    for (int i = run.from(); i < run.to(); i++) {
      if (areNeighbours(i)) {
        return true;
      }
    }
    return false;
  }

  /** The list of a run's terms, counted as a reader would count them. */
  Subterm each(Run run) {
    Quotient first =
        run.general().all().stream()
            .filter(part -> part.is(Kind.SUM) || part.isName())
            .map(part -> Fitting.line(part, counter, forms))
            .filter(line -> !line.isEmpty() && line.get(1).equals(Quotient.ONE))
            .map(line -> line.get(0))
            .filter(start -> start.asNumber().isPresent() && counting.isInteger(start))
            .findFirst()
            .orElse(Quotient.ZERO);
    Subterm shifted =
        run.general().with(counter.text(), forms.term(forms.of(counter).minus(first)));
    Span span = items.get(run.from()).span().to(items.get(run.to()).span());
    return Subterm.of(
        Kind.EACH,
        counter.text(),
        span,
        tidy(shifted),
        forms.term(first),
        forms.term(first.plus(run.steps())));
  }

  /** The term with its sums of integers collected. */
  private Subterm tidy(Subterm term) {
    Subterm integer = term.with(counter.text(), Subterm.number(0, term.span()));
    return counting.isInteger(integer) && !Fitting.line(term, counter, forms).isEmpty()
        ? forms.term(forms.of(term))
        : term.mapParts(this::tidy);
  }

  boolean isInteger(Subterm term) {
    return counting.isInteger(term);
  }
}
