package eliminant.elimination;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.internal.engine.roots.RootDiscs;
import java.util.List;

/** The first stages of {@code solve}, for the benchmark: the families, and then their roots. */
public final class RealCount {
  private RealCount() {}

  public static int of(List<Quotient> equations, List<Symbol> unknowns) {
    return Solver.withoutTable(equations, unknowns).families().stream()
        .flatMap(family -> new RootDiscs(IntegerPolynomial.of(family.equation())).real().stream())
        .mapToInt(real -> real ? 1 : 0)
        .sum();
  }
}
