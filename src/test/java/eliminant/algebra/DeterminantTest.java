package eliminant.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
    Polynomial[][] rows = Determinant.clearDenominators(random.matrix(n, n));
    Polynomial chosen =
        Matrix.of(n, n, (i, j) -> Quotient.of(rows[i][j])).determinant().numerator();
    assertEquals(chosen, MinorExpansion.determinant(rows));
    assertEquals(chosen, new Bareiss(rows).determinant());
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
}
