package eliminant.internal.verify;

import eliminant.algebra.Limits;
import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Macaulay's own matrix for as many forms as letters, which no method here uses.
 *
 * <p>There is a row and a column for each monomial of degree 1 + Σ(d_i − 1). The row is that
 * monomial with f_i in place of the first x_i^(d_i) that divides it. The resultant is the
 * determinant over the minor of the monomials that two such powers divide. Where that is 0/0, it is
 * the limit as a multiple of the identity is added, so the lowest terms of two characteristic
 * polynomials give it in every case.
 */
public final class MacaulayQuotient {
  private static final int LARGEST_EXACT = 16;

  /** For each form, the coefficients by their exponents. */
  private final List<Map<List<Integer>, Quotient>> forms;

  private final int[] degrees;
  private final List<List<Integer>> monomials = new ArrayList<>();

  private MacaulayQuotient(List<Map<List<Integer>, Quotient>> forms, int[] degrees) {
    this.forms = forms;
    this.degrees = degrees;
    addMonomials(List.of(), 1 + Arrays.stream(degrees).map(d -> d - 1).sum());
  }

  /** For n + 1 polynomials of positive degree in n unknowns, made homogeneous by a last letter. */
  public static MacaulayQuotient of(List<Quotient> polynomials, List<Symbol> unknowns) {
    int[] degrees = polynomials.stream().mapToInt(f -> f.numerator().degree(unknowns)).toArray();
    List<Map<List<Integer>, Quotient>> forms = new ArrayList<>();
    for (Quotient f : polynomials) {
      Map<List<Integer>, Quotient> form = new HashMap<>();
      int degree = degrees[forms.size()];
      Polynomial below = f.denominator().times(Polynomial.of(f.numerator().denominator()));
      TermGroups.numerators(f.numerator(), unknowns)
          .forEach(
              (exponents, above) ->
                  form.put(
                      with(exponents, degree - exponents.stream().mapToInt(e -> e).sum()),
                      Quotient.of(above, below)));
      forms.add(form);
    }
    return new MacaulayQuotient(forms, degrees);
  }

  /** The matrix for the terms of highest degree in all the polynomials but one. */
  public MacaulayQuotient atInfinity(int omitted) {
    int n = degrees.length - 1;
    int[] kept = IntStream.rangeClosed(0, n).filter(i -> i != omitted).toArray();
    List<Map<List<Integer>, Quotient>> highest = new ArrayList<>();
    for (int i : kept) {
      Map<List<Integer>, Quotient> form = new HashMap<>();
      forms
          .get(i)
          .forEach(
              (exponents, coefficient) -> {
                if (exponents.get(n) == 0) {
                  form.put(List.copyOf(exponents.subList(0, n)), coefficient);
                }
              });
      highest.add(form);
    }
    return new MacaulayQuotient(highest, Arrays.stream(kept).map(i -> degrees[i]).toArray());
  }

  private static List<Integer> with(List<Integer> exponents, int last) {
    return Stream.concat(exponents.stream(), Stream.of(last)).toList();
  }

  private void addMonomials(List<Integer> first, int left) {
    if (first.size() == degrees.length - 1) {
      Limits.checkpoint();
      monomials.add(with(first, left));
    }
    for (int k = left; k >= 0 && first.size() < degrees.length - 1; k--) {
      addMonomials(with(first, k), left - k);
    }
  }

  private int[] divisors(List<Integer> monomial) {
    return IntStream.range(0, degrees.length).filter(i -> monomial.get(i) >= degrees[i]).toArray();
  }

  /** The rows and columns of the monomials that at least so many of the powers divide. */
  private Quotient[][] minor(int times) {
    Map<List<Integer>, Integer> kept = new HashMap<>();
    monomials.stream()
        .filter(monomial -> divisors(monomial).length >= times)
        .forEachOrdered(monomial -> kept.put(monomial, kept.size()));
    Quotient[][] rows = new Quotient[kept.size()][kept.size()];
    kept.forEach(
        (monomial, row) -> {
          Limits.checkpoint();
          Arrays.fill(rows[row], Quotient.ZERO);
          int i = divisors(monomial)[0];
          forms
              .get(i)
              .forEach(
                  (term, coefficient) -> {
                    Integer column =
                        kept.get(
                            IntStream.range(0, degrees.length)
                                .mapToObj(
                                    v -> monomial.get(v) + term.get(v) - (v == i ? degrees[i] : 0))
                                .toList());
                    if (column != null) {
                      rows[row][column] = coefficient;
                    }
                  });
        });
    return rows;
  }

  /** A bound on the total degree of the resultant, if the coefficients are polynomials. */
  public long degreeBound() {
    long product = Arrays.stream(degrees).asLongStream().reduce(1, (a, b) -> a * b);
    long bound = 0;
    for (int i = 0; i < degrees.length; i++) {
      int degree =
          forms.get(i).values().stream()
              .mapToInt(c -> c.numerator().degree(c.symbols()))
              .max()
              .orElse(0);
      bound += product / degrees[i] * degree;
    }
    return bound;
  }

  /** The resultant in a sample. */
  public long resultant(Sample sample) {
    Field field = sample.field();
    Map<Quotient, Long> values = new HashMap<>();
    IntFunction<long[][]> residues =
        times ->
            Arrays.stream(minor(times))
                .map(
                    row ->
                        Arrays.stream(row)
                            .mapToLong(c -> c.isZero() ? 0 : values.computeIfAbsent(c, sample::of))
                            .toArray())
                .toArray(long[][]::new);
    long[][] extraneous = residues.apply(2);
    long[] below = Hessenberg.shifted(field, extraneous, extraneous.length + 1);
    int lowest =
        IntStream.range(0, below.length).filter(k -> below[k] != 0).findFirst().orElseThrow();
    long above =
        lowest == 0
            ? RowReduction.of(field, residues.apply(1)).determinant()
            : Hessenberg.shifted(field, residues.apply(1), lowest + 1)[lowest];
    return sample.divide(above, below[lowest]);
  }

  /** The resultant, if the exact method can afford it. */
  Optional<Quotient> exactly() {
    if (monomials.size() > LARGEST_EXACT) {
      return Optional.empty();
    }
    return characteristic(1).flatMap(above -> characteristic(2).map(below -> limit(above, below)));
  }

  /** The coefficients of det(M + sI), powers descending. */
  private Optional<List<Quotient>> characteristic(int times) {
    Quotient[][] rows = minor(times);
    return Berkowitz.characteristic(
        Matrix.of(rows.length, rows.length, (i, j) -> rows[i][j].negate()));
  }

  private static Quotient limit(List<Quotient> above, List<Quotient> below) {
    int last = below.size() - 1;
    while (below.get(last).isZero()) {
      last--;
    }
    return above.get(last + above.size() - below.size()).dividedBy(below.get(last));
  }
}
