package eliminant.internal.verify.systems;

import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.internal.verify.Berkowitz;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Exact arithmetic that counts its work and gives up past a fixed amount, so that whether a check
 * is exact depends on the claim alone and never on the machine.
 */
final class ExactScalars implements Scalars<Quotient> {
  /** The work allowed has been spent. */
  static final class TooCostly extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Products of terms: enough to solve three dense quadrics with small coefficients. */
  private static final long BUDGET = 200_000;

  /** What the gcds of an operation on true quotients cost, against the products in it. */
  private static final int GCD_COST = 8;

  private long spent;

  @Override
  public Quotient of(Quotient value) {
    return value;
  }

  @Override
  public Quotient zero() {
    return Quotient.ZERO;
  }

  @Override
  public Quotient one() {
    return Quotient.ONE;
  }

  @Override
  public boolean isZero(Quotient a) {
    return a.isZero();
  }

  @Override
  public Quotient plus(Quotient a, Quotient b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    spend(a.isPolynomial() && b.isPolynomial() ? size(a) + size(b) : GCD_COST * size(a) * size(b));
    return a.plus(b);
  }

  @Override
  public Quotient negate(Quotient a) {
    return a.negate();
  }

  @Override
  public Quotient times(Quotient a, Quotient b) {
    if (a.isZero() || b.isZero()) {
      return Quotient.ZERO;
    }
    spend((a.isPolynomial() && b.isPolynomial() ? 1 : GCD_COST) * size(a) * size(b));
    return a.times(b);
  }

  @Override
  public Quotient inverse(Quotient a) {
    return Quotient.ONE.dividedBy(a);
  }

  @Override
  public List<Quotient> characteristic(List<List<Quotient>> rows) {
    List<Quotient> coefficients =
        new ArrayList<>(Berkowitz.characteristic(new Matrix(rows)).orElseThrow(TooCostly::new));
    Collections.reverse(coefficients);
    return coefficients;
  }

  @Override
  public void requireGeneral(boolean holds, String reason) {
    Rejection.unless(holds, reason);
  }

  /** A sample proves this: a common factor would show there too, as long as f keeps its degree. */
  @Override
  public void requireCoprime(Univariate<Quotient> f, Univariate<Quotient> g, String reason) {
    Sample.test(
        List.of(f.coefficients(), g.coefficients()),
        sample -> {
          SampledScalars field = new SampledScalars(sample);
          Univariate<Long> image = image(f, field);
          field.requireGeneral(image.degree() == f.degree(), reason);
          field.requireCoprime(image, image(g, field), reason);
        });
  }

  private static Univariate<Long> image(Univariate<Quotient> f, SampledScalars field) {
    return new Univariate<>(field, f.coefficients().stream().map(field::of).toList());
  }

  private void spend(long work) {
    spent += work;
    if (spent > BUDGET) {
      throw new TooCostly();
    }
  }

  private static long size(Quotient a) {
    return size(a.numerator()) + size(a.denominator()) - 1;
  }

  /** The number of terms, a long coefficient counting as several. */
  private static long size(Polynomial f) {
    return f.termCount() * (1L + (f.numerator(0).bitLength() + f.denominator().bitLength()) / 512);
  }
}
