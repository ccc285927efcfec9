package eliminant.internal.verify.scalars;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.internal.verify.Berkowitz;
import eliminant.internal.verify.Budget;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Exact arithmetic within a {@link Budget}. */
public final class ExactScalars implements Scalars {
  /** Products of terms: enough to solve three dense quadrics with small coefficients. */
  private static final long BUDGET = 200_000;

  /** What the gcds of an operation on true quotients cost, against the products in it. */
  private static final int GCD_COST = 8;

  /** An element is the position of its value here. */
  private final List<Quotient> values = new ArrayList<>(List.of(Quotient.ZERO, Quotient.ONE));

  private final Map<Quotient, Integer> positions =
      new HashMap<>(Map.of(Quotient.ZERO, 0, Quotient.ONE, 1));
  private final Budget budget;

  /** Arithmetic in which a coefficient counts as one more term for so many bits. */
  public ExactScalars(int bitsPerTerm) {
    budget = new Budget(BUDGET, bitsPerTerm);
  }

  @Override
  public long of(Quotient value) {
    int position = positions.computeIfAbsent(value, fresh -> values.size());
    if (position == values.size()) {
      values.add(value);
    }
    return position;
  }

  private Quotient value(long a) {
    return values.get((int) a);
  }

  private List<Quotient> values(long[] elements) {
    return Arrays.stream(elements).mapToObj(this::value).toList();
  }

  @Override
  public long one() {
    return 1;
  }

  @Override
  public long plus(long a, long b) {
    return a == 0 || b == 0 ? a + b : of(plus(value(a), value(b)));
  }

  private Quotient plus(Quotient a, Quotient b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    budget.spend(
        a.isPolynomial() && b.isPolynomial() ? size(a) + size(b) : GCD_COST * size(a) * size(b));
    return a.plus(b);
  }

  @Override
  public long negate(long a) {
    return of(value(a).negate());
  }

  @Override
  public long times(long a, long b) {
    return of(product(a, b));
  }

  private Quotient product(long first, long second) {
    if (first == 0 || second == 0) {
      return Quotient.ZERO;
    }
    Quotient a = value(first);
    Quotient b = value(second);
    budget.spend((a.isPolynomial() && b.isPolynomial() ? 1 : GCD_COST) * size(a) * size(b));
    return a.times(b);
  }

  @Override
  public long inverse(long a) {
    return of(Quotient.ONE.dividedBy(value(a)));
  }

  @Override
  public long dot(long[] a, int first, long[] b, int second, int length) {
    Quotient sum = Quotient.ZERO;
    for (int i = 0; i < length; i++) {
      sum = plus(sum, product(a[first + i], b[second + i]));
    }
    return of(sum);
  }

  @Override
  public void addMultiple(long[] sum, long factor, long[] vector) {
    for (int i = 0; i < vector.length; i++) {
      sum[i] = vector[i] == 0 ? sum[i] : of(plus(value(sum[i]), product(factor, vector[i])));
    }
  }

  @Override
  public void subtractTail(long[] sum, long factor, long[] vector, int[] places) {
    long negative = negate(factor);
    for (int i = 1; i < places.length; i++) {
      sum[places[i]] = of(plus(value(sum[places[i]]), product(negative, vector[i])));
    }
  }

  @Override
  public long settled(long entry) {
    return entry;
  }

  @Override
  public int batch() {
    return 1;
  }

  @Override
  public long weight() {
    return one();
  }

  @Override
  public long[] characteristic(long[][] rows) {
    Matrix matrix = new Matrix(Arrays.stream(rows).map(this::values).toList());
    List<Quotient> coefficients =
        new ArrayList<>(Berkowitz.characteristic(matrix).orElseThrow(Budget.Spent::new));
    Collections.reverse(coefficients);
    return coefficients.stream().mapToLong(this::of).toArray();
  }

  @Override
  public void requireGeneral(boolean holds, String reason) {
    Rejection.unless(holds, reason);
  }

  /** A sample proves this: a common factor would show there too, as long as f keeps its degree. */
  @Override
  public void requireCoprime(Univariate f, Univariate g, String reason) {
    Sample.test(
        List.of(values(f.coefficients()), values(g.coefficients())),
        sample -> {
          SampledScalars field = new SampledScalars(sample);
          Univariate image = image(f, field);
          field.requireGeneral(image.degree() == f.degree(), reason);
          field.requireCoprime(image, image(g, field), reason);
        });
  }

  private Univariate image(Univariate f, SampledScalars field) {
    return new Univariate(field, values(f.coefficients()).stream().mapToLong(field::of).toArray());
  }

  private long size(Quotient a) {
    return budget.size(a.numerator()) + budget.size(a.denominator()) - 1;
  }
}
