package eliminant.internal.verify.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Budget;
import eliminant.internal.verify.Evidence.Kind;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.Sample;
import eliminant.internal.verify.ideals.ClearedSystem;
import eliminant.internal.verify.scalars.ExactScalars;
import eliminant.internal.verify.scalars.SampledScalars;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A system under test: runs a check in its quotient ring, exactly if that is cheap. */
record Trial(List<Quotient> equations, List<Symbol> unknowns) {
  /** With more solutions possible than three cubics have, the exact check is not even tried. */
  private static final int MOST_EXACT_SOLUTIONS = 27;

  /** With so few solutions, long numbers are affordable. */
  private static final int BITS_PER_TERM = 512;

  Trial {
    Rejection.unless(
        !unknowns.isEmpty() && Set.copyOf(unknowns).size() == unknowns.size(),
        "the unknowns must be one or more distinct letters");
  }

  /**
   * Runs the check, and tells how. It may run on two threads at once.
   *
   * @param claim the other inputs and the result
   */
  Kind run(List<?> claim, Consumer<Ring> check) {
    List<Symbol> inFunction =
        claim.stream()
            .flatMap(part -> part instanceof Quotient h ? h.symbols().stream() : Stream.empty())
            .toList();
    ClearedSystem cleared = ClearedSystem.of(equations, unknowns, inFunction);
    List<Polynomial> polynomials = cleared.equations();
    if (bezoutBound() <= MOST_EXACT_SOLUTIONS
        && Budget.suffices(
            () ->
                check.accept(
                    new Ring(new ExactScalars(BITS_PER_TERM), polynomials, cleared.unknowns())))) {
      return Kind.EXACT;
    }
    Sample.test(
        List.of(equations, unknowns, claim),
        Math.pow(bezoutBound(), 3),
        sample ->
            check.accept(new Ring(new SampledScalars(sample), polynomials, cleared.unknowns())));
    return Kind.PROBABILISTIC;
  }

  /** Whether the letter is in the equations without being an unknown. */
  boolean isParameter(Symbol letter) {
    return !unknowns.contains(letter)
        && equations.stream().anyMatch(equation -> equation.symbols().contains(letter));
  }

  private double bezoutBound() {
    return equations.stream()
        .map(equation -> Math.max(1, equation.numerator().degree(unknowns)))
        .sorted(Comparator.reverseOrder())
        .limit(unknowns.size())
        .mapToDouble(Integer::doubleValue)
        .reduce(1, (a, b) -> a * b);
  }
}
