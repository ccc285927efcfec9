package eliminant.internal.compute.formula.dots;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.formula.terms.Subterm;
import java.util.List;
import java.util.Map;

/** What is known where some dots stand. */
public interface Surroundings {
  boolean isNumber(String name);

  /** Whether a new counter may not have this name. */
  boolean isTaken(String name);

  /** The counters of the sums and products around, innermost first. */
  List<Subterm> ranges();

  /** The values of the other numbers, in each case that is checked. */
  List<Map<Symbol, Quotient>> cases();
}
