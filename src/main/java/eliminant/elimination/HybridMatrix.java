package eliminant.elimination;

import eliminant.algebra.Limits;
import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Jouanolou's matrix for the resultant of forms of positive degrees d_i, which joins the methods of
 * Bézout and Sylvester. It is far smaller than Macaulay's: of order 6 for three conics, and not 15.
 *
 * <p>Write f_i(X) − f_i(Y) = Σ Δ_ij·(X_j − Y_j). The determinant Δ has the degree ν = Σ(d_i − 1).
 * With t half of ν, the main block has the coefficients in Δ of the monomials of degree t in X
 * times those of degree ν − t in Y. Beside it and below it stand Macaulay's multiples of the forms,
 * of those two degrees. As with his matrix, the extraneous factor is a minor of these multiples.
 */
final class HybridMatrix {
  private final HomogeneousSystem system;
  private final List<Map<List<Integer>, Polynomial>> coefficients;
  private final List<List<Integer>> lower;
  private final List<List<Integer>> upper;

  HybridMatrix(HomogeneousSystem system) {
    this.system = system;
    double order = orderBound(system.degrees());
    Limits.checkTerms((long) (order * order));
    coefficients =
        system.forms().stream()
            .map(f -> HomogeneousSystem.byMonomial(f, system.letters()))
            .toList();
    int critical = system.degrees().stream().mapToInt(d -> d - 1).sum();
    lower = monomials(critical / 2, system.size());
    upper = monomials(critical - critical / 2, system.size());
  }

  /** The order of the matrix, or a little more where there is an extraneous factor. */
  static double orderBound(List<Integer> degrees) {
    long critical = degrees.stream().mapToLong(d -> d - 1).sum();
    double order = count(critical - critical / 2, degrees.size());
    for (int degree : degrees) {
      order += count(critical / 2 - degree, degrees.size());
    }
    return order;
  }

  private static double count(long degree, int letters) {
    double count = degree < 0 ? 0 : 1;
    for (int i = 1; i < letters; i++) {
      count = count * (double) (degree + i) / i;
    }
    return count;
  }

  private static List<List<Integer>> monomials(int degree, int letters) {
    if (letters == 1) {
      return List.of(List.of(degree));
    }
    List<List<Integer>> all = new ArrayList<>();
    for (int k = degree; k >= 0; k--) {
      for (List<Integer> rest : monomials(degree - k, letters - 1)) {
        all.add(HomogeneousSystem.joined(List.of(k), rest));
      }
    }
    return all;
  }

  /** The resultant up to a sign that depends only on the degrees, unless the formula is 0/0. */
  Optional<Polynomial> quotient() {
    Polynomial extraneous = extraneous(lower).times(extraneous(upper));
    if (extraneous.isZero()) {
      return Optional.empty();
    }
    Map<List<Integer>, Polynomial> bezoutian = bezoutian();
    List<List<Integer>> beside = divisible(lower, 1);
    List<List<Integer>> below = divisible(upper, 1);
    Matrix.Entries entries =
        (i, j) -> {
          if (i >= lower.size()) {
            return j < upper.size()
                ? entry(below.get(i - lower.size()), upper.get(j))
                : Quotient.ZERO;
          }
          return j < upper.size()
              ? Quotient.of(
                  bezoutian.getOrDefault(
                      HomogeneousSystem.joined(lower.get(i), upper.get(j)), Polynomial.ZERO))
              : entry(beside.get(j - upper.size()), lower.get(i));
        };
    return Optional.of(
        determinant(lower.size() + below.size(), entries).dividedBy(extraneous).orElseThrow());
  }

  private Polynomial extraneous(List<List<Integer>> monomials) {
    List<List<Integer>> twice = divisible(monomials, 2);
    return determinant(twice.size(), (i, j) -> entry(twice.get(i), twice.get(j)));
  }

  private static Polynomial determinant(int order, Matrix.Entries entries) {
    return Matrix.of(order, order, entries).determinant().numerator();
  }

  /** The i for which x_i^(d_i) divides a monomial. */
  private IntStream divisors(List<Integer> monomial) {
    return IntStream.range(0, system.size())
        .filter(i -> monomial.get(i) >= system.degrees().get(i));
  }

  private List<List<Integer>> divisible(List<List<Integer>> monomials, int times) {
    return monomials.stream().filter(monomial -> divisors(monomial).count() >= times).toList();
  }

  /**
   * A coefficient of the multiple for a monomial, which has f_i in place of its first x_i^(d_i).
   */
  private Quotient entry(List<Integer> multiple, List<Integer> monomial) {
    int i = divisors(multiple).findFirst().orElseThrow();
    List<Integer> term = new ArrayList<>();
    for (int v = 0; v < system.size(); v++) {
      term.add(monomial.get(v) - multiple.get(v) + (v == i ? system.degrees().get(i) : 0));
    }
    return Quotient.of(coefficients.get(i).getOrDefault(term, Polynomial.ZERO));
  }

  /** The coefficients of Δ, by the exponents of X and then those of Y. */
  private Map<List<Integer>, Polynomial> bezoutian() {
    List<Symbol> x = system.letters();
    List<Symbol> y = HomogeneousSystem.fresh(system.forms(), x, x.size());
    List<Polynomial> rows = new ArrayList<>(system.forms());
    Polynomial delta =
        determinant(
            x.size(),
            (i, j) -> {
              // The entries of a row are asked for in order, and each turns one more X into Y.
              Polynomial other = Polynomial.of(y.get(j));
              Polynomial before = rows.set(i, rows.get(i).substitute(Map.of(x.get(j), other)));
              Polynomial step = Polynomial.of(x.get(j)).minus(other);
              return Quotient.of(before.minus(rows.get(i)).dividedBy(step).orElseThrow());
            });
    return HomogeneousSystem.byMonomial(delta, HomogeneousSystem.joined(x, y));
  }
}
