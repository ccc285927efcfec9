package eliminant.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.MatrixChecker;
import eliminant.internal.verify.Rejection;
import java.util.List;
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
