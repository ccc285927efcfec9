package eliminant.internal.compute.display.solutions;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.systems.Residues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a short triangular system for the solutions that belong to one irreducible equation in t.
 *
 * <p>The residues modulo that equation are a field. Each unknown in turn is given by its minimal
 * polynomial over the field of those before it, which linear algebra finds, or by one of the
 * system's own equations if that is shorter and of the same degree.
 */
final class Triangulation {
  /** With more unknowns left than this, only the first is tried as the next. */
  private static final int MOST_TRIED = 6;

  /** Above degree 2, a larger residue than this would take long, and give nothing short. */
  private static final int MOST_BITS = 24_000;

  /** A residue, and a polynomial in the unknowns that has it. */
  private record Element(Quotient residue, Quotient written) {
    Element minus(Element other, Quotient factor) {
      return new Element(
          residue.minus(other.residue.times(factor)), written.minus(other.written.times(factor)));
    }
  }

  private final Symbol t;
  private final Residues field;
  private final Map<Symbol, Quotient> coordinates = new LinkedHashMap<>();
  private final List<Polynomial> equations;
  private final Polynomial factor;

  private Triangulation(
      Solutions solutions, Solutions.Family family, Polynomial factor, List<Polynomial> equations) {
    this.t = solutions.parameter();
    this.field = new Residues(Quotient.of(factor), t);
    this.equations = equations;
    this.factor = factor;
    Quotient inverse = inverse(Quotient.of(family.denominator()));
    for (int v = 0; v < solutions.unknowns().size(); v++) {
      coordinates.put(
          solutions.unknowns().get(v),
          times(field.reduce(Quotient.of(family.numerators().get(v))), inverse));
    }
  }

  /** By linear algebra, which unlike the field's own way stops when it grows too large. */
  private Quotient inverse(Quotient f) {
    List<Element> span = new ArrayList<>();
    Element multiple = new Element(field.reduce(f), Quotient.ONE);
    if (multiple.residue().degree(t) == 0) {
      return Quotient.ONE.dividedBy(multiple.residue());
    }
    while (span.size() < factor.degree(t)) {
      span.add(reduced(multiple, span));
      multiple =
          new Element(
              times(multiple.residue(), Quotient.of(t)), multiple.written().times(Quotient.of(t)));
    }
    return reduced(new Element(Quotient.ONE, Quotient.ZERO), span).written().negate();
  }

  private Quotient times(Quotient f, Quotient g) {
    requireSmall(f);
    requireSmall(g);
    return field.reduce(f.times(g));
  }

  /**
   * The shortest system that is found; empty if what is computed on the way grows too large.
   *
   * @param equations those of the system, or none
   */
  static Optional<List<Step>> of(
      Solutions solutions, Solutions.Family family, Polynomial factor, List<Polynomial> equations) {
    try {
      return Optional.of(new Triangulation(solutions, family, factor, equations).steps());
    } catch (AlgebraException tooLarge) {
      return Optional.empty();
    }
  }

  /** Two solutions in numbers are always written out. */
  private List<Step> steps() {
    List<Element> rationals = List.of(new Element(Quotient.ONE, Quotient.ONE));
    if (factor.degree(t) != 2) {
      return completed(List.of(), rationals);
    }
    List<Step> explicit = explicit();
    if (isNumeric()) {
      return explicit;
    }
    List<Step> triangular = completed(List.of(), rationals);
    return Branch.length(explicit) <= 1.2 * Branch.length(triangular) ? explicit : triangular;
  }

  private Quotient coordinate(Symbol unknown) {
    return Objects.requireNonNull(coordinates.get(unknown));
  }

  private boolean isNumeric() {
    return Stream.concat(coordinates.values().stream(), Stream.of(Quotient.of(factor)))
        .allMatch(x -> List.of(t).containsAll(x.symbols()));
  }

  /** Every unknown in terms of one square root. */
  private List<Step> explicit() {
    List<Step> steps = new ArrayList<>();
    Step.Radical first = null;
    for (Symbol unknown : coordinates.keySet()) {
      Quotient x = coordinate(unknown);
      if (x.degree(t) < 1) {
        steps.add(new Step.Given(unknown, x));
      } else if (first == null) {
        List<Element> span = new ArrayList<>(List.of(new Element(Quotient.ONE, Quotient.ONE)));
        first = (Step.Radical) Step.solving(adjoin(unknown, span), unknown);
        steps.add(first);
      } else {
        Quotient pivot = coordinate(first.unknown());
        Quotient ratio = x.coefficient(t, 1).dividedBy(pivot.coefficient(t, 1));
        Quotient base = x.minus(ratio.times(pivot.minus(first.base())));
        steps.add(new Step.Linked(unknown, base, ratio.times(first.scale()), first));
      }
    }
    return steps;
  }

  /** The steps so far, whose unknowns generate the span, and then the shortest of the rest. */
  private List<Step> completed(List<Step> done, List<Element> span) {
    List<Symbol> left = new ArrayList<>(coordinates.keySet());
    done.forEach(step -> left.remove(step.unknown()));
    if (left.isEmpty()) {
      return done;
    }
    List<Step> linear = new ArrayList<>();
    for (Symbol unknown : left) {
      Element rest = reduced(new Element(coordinate(unknown), Quotient.of(unknown)), span);
      if (rest.residue().isZero()) {
        linear.add(step(rest.written().numerator(), unknown, left));
      }
    }
    if (!linear.isEmpty()) {
      return completed(
          with(done, Collections.min(linear, Comparator.comparingInt(Step::length))), span);
    }
    List<List<Step>> systems = new ArrayList<>();
    for (Symbol unknown : left.size() > MOST_TRIED ? left.subList(0, 1) : left) {
      List<Element> larger = new ArrayList<>(span);
      systems.add(completed(with(done, step(adjoin(unknown, larger), unknown, left)), larger));
    }
    return Collections.min(systems, Comparator.comparingInt(Branch::length));
  }

  private static List<Step> with(List<Step> steps, Step next) {
    return Stream.concat(steps.stream(), Stream.of(next)).toList();
  }

  /** Extends the span by an unknown, and gives the unknown's minimal polynomial over it. */
  private Polynomial adjoin(Symbol unknown, List<Element> span) {
    List<Element> powers = List.copyOf(span);
    while (true) {
      powers =
          powers.stream()
              .map(
                  e ->
                      new Element(
                          times(e.residue(), coordinate(unknown)),
                          e.written().times(Quotient.of(unknown))))
              .toList();
      for (Element power : powers) {
        Element rest = reduced(power, span);
        if (rest.residue().isZero()) {
          return rest.written().numerator();
        }
        span.add(rest);
      }
    }
  }

  /** The element less what the span has of it. The residues of a span differ in their degrees. */
  private Element reduced(Element element, List<Element> span) {
    Element rest = element;
    for (Element known :
        span.stream().sorted(Comparator.comparingInt(e -> -e.residue().degree(t))).toList()) {
      Limits.checkpoint();
      requireSmall(rest.residue());
      requireSmall(rest.written());
      int top = known.residue().degree(t);
      rest =
          rest.minus(
              known,
              rest.residue().coefficient(t, top).dividedBy(known.residue().coefficient(t, top)));
    }
    return rest;
  }

  private void requireSmall(Quotient residue) {
    long bits = ClosedForms.bits(residue.numerator()) + ClosedForms.bits(residue.denominator());
    if (factor.degree(t) > 2 && bits > MOST_BITS) {
      throw new AlgebraException("the triangular system is too large");
    }
  }

  /** The step of a minimal polynomial, or a shorter one from an equation of the system. */
  private Step step(Polynomial minimal, Symbol unknown, List<Symbol> left) {
    Step best = Step.solving(minimal, unknown);
    int top = minimal.degree(unknown);
    if (top == 1
        && minimal.degree(coordinates.keySet().stream().filter(x -> !x.equals(unknown)).toList())
            == 0) {
      return best;
    }
    for (Polynomial f : equations) {
      if (f.degree(unknown) == top
          && left.stream().allMatch(other -> other.equals(unknown) || f.degree(other) == 0)
          && !field
              .reduce(Quotient.of(f.coefficient(unknown, top)).substitute(coordinates))
              .isZero()) {
        Step own = Step.solving(f, unknown);
        // With letters, dividing by an unknown would add to what must not vanish.
        boolean divides =
            !Collections.disjoint(f.coefficient(unknown, top).symbols(), coordinates.keySet());
        boolean fit = !divides || isNumeric() || own.length() <= 2 * Step.CONDITION;
        best = fit && own.length() < best.length() ? own : best;
      }
    }
    return best;
  }
}
