package eliminant.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.internal.GaussJordan;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.MatrixChecker;
import eliminant.internal.verify.Rejection;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DeterminantTest {
  @Property(seed = "1", tries = 60)
  void isMultiplicative(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    int n = random.below(5);
    Matrix a = random.matrix(n, n);
    Matrix b = random.matrix(n, n);
    assertEquals(a.determinant().times(b.determinant()), a.times(b).determinant());
  }

  @Property(seed = "2", tries = 60)
  void allThreeMethodsAgree(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    int n = 1 + random.below(6);
    Polynomial[][] rows =
        random.matrix(n, n).rows().stream()
            .map(row -> row.stream().map(e -> e.numerator().primitivePart()))
            .map(row -> row.toArray(Polynomial[]::new))
            .toArray(Polynomial[][]::new);
    Polynomial chosen =
        Matrix.of(n, n, (i, j) -> Quotient.of(rows[i][j])).determinant().numerator();
    assertEquals(chosen, MinorExpansion.determinant(rows));
    assertEquals(chosen, Bareiss.determinant(rows));
  }

  @Example
  void reachesHadamardsBound() {
    Matrix hadamard =
        Matrix.of(64, 64, (i, j) -> Quotient.of(Integer.bitCount(i & j) % 2 == 0 ? 1 : -1));
    assertEquals(Quotient.of(64).pow(32), hadamard.determinant());
  }

  @Example
  void entriesMayBeQuotients() {
    Matrix cauchy = Matrix.of(2, 2, (i, j) -> Quotient.parse("1/(x + " + (i + j) + ")"));
    assertEquals(Quotient.parse("1/(x*(x + 1)^2*(x + 2))"), cauchy.determinant());
  }

  @Example
  void rankSkipsAnEmptyColumn() {
    Quotient x = Quotient.parse("x");
    List<Quotient> row = List.of(Quotient.ZERO, x, Quotient.ONE);
    assertEquals(1, new Matrix(List.of(row, row.stream().map(x::times).toList())).rank());
  }

  @Property(seed = "4", tries = 60)
  void theCharacteristicPolynomialIsADeterminant(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    int n = 4 + random.below(2);
    Matrix m = random.matrix(n, n);
    Quotient t = Quotient.parse("t");
    assertEquals(
        Matrix.of(n, n, (i, j) -> (i == j ? t : Quotient.ZERO).minus(m.get(i, j))).determinant(),
        m.characteristicPolynomial(Symbol.of("t")));
  }

  /** Products of triangular matrices: a divisor from one linear system is not all of these. */
  @Property(seed = "5", tries = 10)
  void aLargeDeterminantOfIntegersIsThatOfItsFactors(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 30;
    Matrix lower =
        Matrix.of(n, n, (i, j) -> Quotient.of(j > i ? 0 : random.nextInt(1 << 22) - (1 << 21)));
    Matrix upper =
        Matrix.of(
            n,
            n,
            (i, j) ->
                Quotient.of(j < i || (i == 7 && seed % 4 == 0) ? 0 : 6L * random.nextInt(1 << 22)));
    Quotient expected = Quotient.ONE;
    for (int i = 0; i < n; i++) {
      expected = expected.times(lower.get(i, i)).times(upper.get(i, i));
    }
    assertEquals(expected, lower.times(upper).determinant());
  }

  @Property(seed = "6", tries = 5)
  void largeInversesAndKernelsOfNumbersAreLifted(@ForAll long seed) {
    Random random = new Random(seed);
    Matrix m = Matrix.of(16, 16, (i, j) -> Quotient.parse(random.nextInt(99) + "/" + (1 + j % 3)));
    assertEquals(
        Matrix.of(16, 16, (i, j) -> Quotient.of(i == j ? 1 : 0)),
        m.times(GaussJordan.inverse(m).orElseThrow()));
    Matrix twice = Matrix.of(17, 18, (i, j) -> m.get(i % 16, j / 2));
    Matrix kernel = GaussJordan.kernel(twice);
    assertEquals(9, kernel.rank());
    assertEquals(0, twice.times(kernel.transpose()).rank());
    assertEquals(16, GaussJordan.kernel(Matrix.of(16, 16, (i, j) -> Quotient.ZERO)).rank());
    assertEquals(Optional.empty(), GaussJordan.inverse(Matrix.of(17, 17, twice::get)));
  }

  @Example
  void rankExpandsNoMinor() {
    Matrix general =
        Matrix.of(9, 9, (i, j) -> Quotient.parse("a" + (9 * i + j) + "/(b + " + j + ")"));
    assertEquals(9, general.rank());
    assertEquals(Evidence.Kind.EXACT, MatrixChecker.rank(general, 9).kind());
    Matrix skew = Matrix.of(9, 9, (i, j) -> general.get(i, j).minus(general.get(j, i)));
    assertEquals(8, skew.rank());
    assertEquals(Evidence.Kind.PROBABILISTIC, MatrixChecker.rank(skew, 8).kind());
    assertThrows(Rejection.class, () -> MatrixChecker.rank(skew, 9));
  }

  @Property(seed = "1", tries = 50)
  void rankOfAProductIsAtMostItsInnerOrder(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    int inner = 1 + random.below(3);
    Matrix product = random.matrix(4, inner).times(random.matrix(inner, 5));
    assertTrue(product.rank() <= inner);
    assertEquals(product.rank(), product.transpose().rank());
    MatrixChecker.rank(product, product.rank());
  }
}
