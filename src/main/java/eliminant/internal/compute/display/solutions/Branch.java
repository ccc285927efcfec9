package eliminant.internal.compute.display.solutions;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import java.util.List;

/**
 * The solutions that belong to one irreducible factor of a family's equation, as a triangular
 * system.
 *
 * @param steps one for each unknown, in the order in which they are to be taken
 */
public record Branch(Polynomial factor, int multiplicity, List<Step> steps) {
  /** How many solutions it has. */
  public int count() {
    return steps.stream()
        .mapToInt(step -> step.equation().numerator().degree(step.unknown()))
        .reduce(1, (a, b) -> a * b);
  }

  /** Whether every step is a value that needs no other, with at most one square root among them. */
  public boolean isExplicit() {
    return count() <= 2
        && steps.stream()
            .allMatch(
                step ->
                    !(step instanceof Step.Given given)
                        || steps.stream()
                            .noneMatch(other -> given.value().symbols().contains(other.unknown())));
  }

  /** Whether it has the square root of a negative number. */
  public boolean isImaginary() {
    return steps.stream()
        .anyMatch(
            step ->
                step instanceof Step.Radical radical
                    && radical.radicand().isConstant()
                    && radical.radicand().leadingNumber().signum() < 0);
  }

  /** The step of an unknown. */
  public Step step(Symbol unknown) {
    return steps.stream().filter(step -> step.unknown().equals(unknown)).findFirst().orElseThrow();
  }

  static int length(List<Step> steps) {
    return steps.stream().mapToInt(Step::length).sum();
  }
}
