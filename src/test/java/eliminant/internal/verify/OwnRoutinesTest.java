package eliminant.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.internal.engine.modular.Field;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OwnRoutinesTest {
  @Test
  void rowReductionAgreesWithExactRanksAndDeterminants() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int height = 1 + random.nextInt(6);
      int width = round % 2 == 0 ? height : 1 + random.nextInt(6);
      Matrix matrix =
          Matrix.of(
              height,
              width,
              (i, j) -> Quotient.of(random.nextBoolean() ? 0 : random.nextLong(-2, 3)));
      Sample.test(
          List.of(matrix),
          sample -> {
            RowReduction reduced = RowReduction.of(sample.field(), sample.of(matrix));
            assertEquals(matrix.rank(), reduced.rank(), matrix::toString);
            if (height == width) {
              assertEquals(sample.of(matrix.determinant()), reduced.determinant());
            }
          });
    }
  }

  @Test
  void primalityAgreesWithTheLibrary() {
    Random random = new Random(2);
    for (int round = 0; round < 3000; round++) {
      long n = random.nextLong(1L << 31, 1L << Field.BITS) | 1;
      assertEquals(BigInteger.valueOf(n).isProbablePrime(60), Primality.holds(n), "" + n);
    }
  }

  @Test
  void aStrongPseudoprimeToSmallBasesIsFoundOut() {
    assertFalse(Primality.holds(151L * 751 * 28351));
    assertFalse(Primality.holds(10670053L * 32010157));
  }
}
