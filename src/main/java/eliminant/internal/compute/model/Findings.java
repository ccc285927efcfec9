package eliminant.internal.compute.model;

import eliminant.algebra.Symbol;
import eliminant.internal.verify.Evidence;
import java.util.List;

/**
 * What was found in working through the cases of one entry. An audit finds it again, and no
 * fingerprint covers it.
 *
 * @param calls all that the entry made, a step's own call among them
 * @param cases how many were tried, for an assertion or a range; otherwise 0
 * @param witness the case that bears out a {@code refute … for}, as the value of each counter
 */
public record Findings(List<Tally> calls, int cases, List<Value> witness) {
  public static final Findings NONE = new Findings(List.of(), 0, List.of());

  /**
   * So many different calls of a function, which all passed the same kind of check.
   *
   * @param constrained the letters that must give two polynomials just one common root
   */
  public record Tally(
      String function,
      int times,
      Evidence evidence,
      List<Symbol> parameters,
      List<Symbol> constrained) {}
}
