package eliminant.internal.engine.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FieldTest {
  private static final List<Field> FIELDS = List.of(new Field(3), new Field(65537), Primes.get(0));
  private static final long[] EDGES = {0, 1, -1, Long.MAX_VALUE, Long.MIN_VALUE, (1L << 61) - 1};

  private final Random random = new Random(1);

  private BigInteger signed(int bits) {
    BigInteger size = new BigInteger(random.nextInt(bits), random);
    return random.nextBoolean() ? size : size.negate();
  }

  private long word() {
    return random.nextBoolean() ? random.nextLong() : EDGES[random.nextInt(EDGES.length)];
  }

  private static void assertResidue(Field field, BigInteger expected, long residue) {
    assertEquals(
        expected.mod(BigInteger.valueOf(field.modulus())).longValue(), field.toLong(residue));
    assertEquals(field.of(expected), residue);
  }

  @Test
  void agreesWithBigIntegers() {
    for (Field field : FIELDS) {
      for (int round = 0; round < 1000; round++) {
        BigInteger a = signed(300);
        BigInteger b = BigInteger.valueOf(word());
        assertResidue(field, a.add(b), field.add(field.of(a), field.of(b)));
        assertResidue(field, a.subtract(b), field.subtract(field.of(a), field.of(b)));
        assertResidue(field, a.multiply(b), field.multiply(field.of(a), field.of(b)));
        if (field.of(a) != 0) {
          assertEquals(field.one(), field.multiply(field.of(a), field.inverse(field.of(a))));
        }
      }
    }
  }

  @Test
  void unreducedSumsNeverOverflow() {
    for (Field field : FIELDS) {
      for (int round = 0; round < 5000; round++) {
        long[] f = {word(), word()};
        long[] g = {word(), word()};
        long u = field.of(word());
        long v = field.of(word());
        long w = field.of(word());
        long expected =
            field.add(
                field.multiply(f[1], u),
                field.add(field.multiply(g[1], v), field.multiply(g[0], w)));
        field.combineUnreduced(u, f, v, w, g, 2);
        assertEquals(expected, field.reduce(f[1]));
      }
    }
  }

  @Test
  void theVectorKernelsAgreeWithSingleProducts() {
    for (Field field : List.of(new Field(65537), Primes.get(0), Primes.drawn(1).get())) {
      for (int length : new int[] {0, 1, 31, 32, 33, 700, 1500}) {
        // The largest residues test the room in the sums.
        long largest = field.modulus() - 1;
        long[] a = random.longs(length).map(x -> length == 1500 ? largest : field.of(x)).toArray();
        long[] b = random.longs(length).map(x -> length == 1500 ? largest : field.of(x)).toArray();
        int[] places = IntStream.range(0, length).toArray();
        long factor = field.of(random.nextLong());
        long[] dense = a.clone();
        long[] sparse = a.clone();
        field.subtractMultiple(dense, factor, b, 0, length);
        field.subtractSparse(sparse, factor, b, places);
        long sum = 0;
        for (int i = 0; i < length; i++) {
          sum = field.add(sum, field.multiply(a[i], b[i]));
          assertEquals(field.subtract(a[i], field.multiply(factor, b[i])), dense[i]);
          assertEquals(i == 0 ? a[i] : dense[i], field.unsigned(sparse[i]));
        }
        assertEquals(sum, field.dot(a, b, length));
        assertEquals(sum, field.sparseDot(a, places, 0, b));
      }
    }
  }

  @Test
  void primesArePrime() {
    for (long n = (1L << 61) - 2000; n < 1L << 61; n++) {
      assertEquals(BigInteger.valueOf(n).isProbablePrime(60), Primes.isPrime(n));
    }
    assertFalse(Primes.isPrime(10_670_053L * 32_010_157L), "passes the strong test up to base 19");
  }

  @Test
  void residuesRebuildAnIntegerOfTheStatedSize() {
    for (int bits : new int[] {1, 59, 60, 61, 120, 400, 3000}) {
      List<Field> fields = Primes.covering(bits);
      BigInteger largest = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
      for (BigInteger n : List.of(largest, largest.negate(), signed(bits))) {
        assertEquals(n, new Crt(fields).lift(fields.stream().mapToLong(f -> f.of(n)).toArray()));
      }
    }
  }

  @Test
  void theResultantInDoublesAgreesWithThatInWordsWhereDegreesFallUnevenly() {
    Field field = Primes.get(0);
    for (int round = 0; round < 400; round++) {
      int n = 1 + random.nextInt(9);
      List<BigInteger> f = sparse(n + random.nextInt(4));
      List<BigInteger> g = sparse(n);
      long[] first = f.stream().mapToLong(field::of).toArray();
      long[] second = g.stream().mapToLong(field::of).toArray();
      assertEquals(
          EuclidResultant.of(field, first, second), field.of(FloatingResultant.of(f, g, 2000)));
    }
  }

  /** Many coefficients are zero, or zero modulo the first short prime. */
  private List<BigInteger> sparse(int degree) {
    BigInteger prime = BigInteger.valueOf(Primes.smallCovering(1).get(0).modulus());
    return IntStream.rangeClosed(0, degree)
        .mapToObj(k -> List.of(BigInteger.ZERO, prime, signed(80)).get(random.nextInt(3)))
        .toList();
  }

  @Test
  void lehmersGcdAgreesWithTheJdk() {
    for (int round = 0; round < 3000; round++) {
      BigInteger common = signed(200);
      BigInteger a = signed(600).multiply(common);
      BigInteger b = signed(600).multiply(common);
      assertEquals(a.gcd(b), Integers.gcd(a, b));
    }
  }
}
