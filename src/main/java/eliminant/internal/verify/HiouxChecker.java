package eliminant.internal.verify;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Evidence.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Checks Hioux's matrix and what he derives from it. The rows come from their definition, f·g_k −
 * g·f_k, and not from the recurrence or the symmetry that the method uses.
 */
public final class HiouxChecker {
  private final Symbol x;
  private final int m;
  private final List<Quotient> tailsOfF;
  private final List<Quotient> tailsOfG;
  private final List<Quotient> rows = new ArrayList<>();
  private final Matrix c;

  private HiouxChecker(Quotient f, Quotient g, Symbol x) {
    this.x = x;
    m = f.degree(x);
    Rejection.unless(
        m >= 1 && !g.isZero() && m >= g.degree(x), "these polynomials have no Bezout matrix");
    tailsOfF = tails(f);
    tailsOfG = tails(g);
    for (int k = 0; k < m; k++) {
      rows.add(f.times(tailsOfG.get(k)).minus(g.times(tailsOfF.get(k))));
    }
    c = SylvesterChecker.ascending(rows, x, m);
  }

  /** f_0, f_1, …: each is the one before, less its constant term, over x. */
  private List<Quotient> tails(Quotient f) {
    List<Quotient> tails = new ArrayList<>();
    Quotient tail = f;
    for (int k = 0; k < m; k++) {
      tail = tail.minus(tail.coefficient(x, 0)).dividedBy(Quotient.of(x));
      tails.add(tail);
    }
    return tails;
  }

  public static Evidence matrix(Quotient f, Quotient g, Symbol x, Matrix claimed) {
    Rejection.unless(
        new HiouxChecker(f, g, x).c.equals(claimed), "its rows are not those of identity (k)");
    return Evidence.exact("each row equals Hioux's identity (k), multiplied out");
  }

  public static Evidence reducedMatrix(Quotient f, Quotient g, Symbol x, Matrix claimed) {
    HiouxChecker hioux = new HiouxChecker(f, g, x);
    List<Quotient> rows = new ArrayList<>(hioux.rows.subList(0, g.degree(x)));
    while (rows.size() < hioux.m) {
      rows.add(g.times(Quotient.of(x).pow(hioux.m - 1 - rows.size())));
    }
    Rejection.unless(
        SylvesterChecker.ascending(rows, x, hioux.m).equals(claimed),
        "its rows are not those of Hioux's Δ");
    return Evidence.exact(
        "each row equals Hioux's identity (k) multiplied out, or the second polynomial times a"
            + " power of "
            + x);
  }

  /** Checks his R_p, V_p, F_p and G_p. */
  public static Evidence identity(
      Quotient f,
      Quotient g,
      Symbol x,
      int p,
      Quotient minor,
      Quotient v,
      Quotient cofactorF,
      Quotient cofactorG) {
    HiouxChecker hioux = new HiouxChecker(f, g, x);
    Rejection.unless(p >= 0 && p < hioux.m, "there is no minor of that order");
    Rejection.unless(v.equals(f.times(cofactorG).minus(g.times(cofactorF))), "V is not f G − g F");
    // With F and G right, the identity makes V right, and with it its coefficient R.
    List<Kind> kinds =
        List.of(
            Determinants.confirm(hioux.minor(p, hioux.tailsOfF::get), cofactorF, "F is wrong"),
            Determinants.confirm(hioux.minor(p, hioux.tailsOfG::get), cofactorG, "G is wrong"));
    Rejection.unless(v.coefficient(x, p).equals(minor), "R is not the leading coefficient of V");
    return Determinants.evidence(
        kinds.contains(Kind.PROBABILISTIC) ? Kind.PROBABILISTIC : Kind.EXACT,
        "V equals f G − g F and has R as its coefficient of degree "
            + p
            + "; F and G equal their determinants, found by a second method");
  }

  /** Checks x = R′/R_1. That is a common root only where the resultant vanishes. */
  public static Evidence commonRoot(Quotient f, Quotient g, Symbol x, Quotient claimed) {
    HiouxChecker hioux = new HiouxChecker(f, g, x);
    Rejection.unless(hioux.m >= 2, "there is no adjoint equation for degree 1");
    Matrix above = hioux.minor(1, k -> hioux.c.get(k, 0).negate());
    Matrix below = hioux.minor(1, k -> hioux.c.get(k, 1));
    String statement = "equals the quotient of Hioux's minors R′ and R₁, found by a second method";
    String reason = "it is not the quotient of the minors R′ and R₁";
    Optional<Quotient> dividend = Determinants.exactly(above, claimed);
    Optional<Quotient> divisor = dividend.flatMap(unused -> Berkowitz.determinant(below));
    if (dividend.isPresent() && divisor.isPresent()) {
      Rejection.unless(
          !divisor.get().isZero() && claimed.times(divisor.get()).equals(dividend.get()), reason);
      return Evidence.exact(statement);
    }
    Sample.test(
        List.of(f, g, x, claimed),
        sample -> {
          long quotient =
              sample.divide(
                  Determinants.inSample(above, sample), Determinants.inSample(below, sample));
          Rejection.unless(quotient == sample.of(claimed), reason);
        });
    return Determinants.evidence(Kind.PROBABILISTIC, statement);
  }

  private Matrix minor(int p, IntFunction<Quotient> head) {
    List<List<Quotient>> kept = new ArrayList<>();
    for (int k = p; k < m; k++) {
      List<Quotient> row = new ArrayList<>(c.rows().get(k).subList(p, m));
      row.set(0, head.apply(k));
      kept.add(row);
    }
    return new Matrix(kept);
  }
}
