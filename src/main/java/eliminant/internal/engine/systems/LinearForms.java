package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.util.List;
import java.util.stream.IntStream;

/** Linear forms in the unknowns, each given by its coefficients. */
public final class LinearForms {
  private LinearForms() {}

  /** The form x + αy + α²z + …, for the k-th α of 0, 1, −1, 2, −2, …. */
  public static List<Rational> candidate(int k, int unknowns) {
    Rational alpha = Rational.of(k % 2 == 1 ? (k + 1) / 2 : -k / 2);
    return IntStream.range(0, unknowns).mapToObj(alpha::pow).toList();
  }

  public static Polynomial of(List<Rational> form, List<Symbol> unknowns) {
    return Polynomial.sum(
        IntStream.range(0, form.size())
            .mapToObj(v -> Polynomial.of(unknowns.get(v)).times(form.get(v)))
            .toList());
  }
}
