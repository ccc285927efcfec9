package eliminant.elimination;

import eliminant.algebra.Quotient;
import java.util.List;

/** Ascending coefficients, read as zero beyond their ends. */
final class Coefficients {
  private Coefficients() {}

  static Quotient at(List<Quotient> ascending, int k) {
    return k >= 0 && k < ascending.size() ? ascending.get(k) : Quotient.ZERO;
  }
}
