package eliminant.algebra.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LiftingTest {
  private static Lifting.Plan plan(List<Rational> numbers) {
    return field -> List.of(numbers.stream().mapToLong(q -> residue(field, q)).toArray());
  }

  private static long residue(Field field, Rational q) {
    UnluckyPrime.unless(field.of(q.denominator()) != 0);
    return field.multiply(field.of(q.numerator()), field.inverse(field.of(q.denominator())));
  }

  /** Lifts with primes that the test knows. */
  private static List<Rational> lift(Function<Field, Lifting.Plan> planner) {
    int[] next = {0};
    Lifting.Fractions row = Lifting.of(() -> Primes.get(next[0]++), 0, planner).rows().get(0);
    return row.numerators().stream().map(n -> Rational.of(n, row.denominator())).toList();
  }

  @Property(seed = "1", tries = 100)
  void recoversFractionsOfAnySize(@ForAll long seed) {
    Random random = new Random(seed);
    List<Rational> numbers = new ArrayList<>();
    for (int i = random.nextInt(6); i > 0; i--) {
      BigInteger above = new BigInteger(random.nextInt(900), random);
      BigInteger below = new BigInteger(random.nextInt(900), random).add(BigInteger.ONE);
      numbers.add(Rational.of(random.nextBoolean() ? above : above.negate(), below));
    }
    assertEquals(numbers, lift(field -> plan(numbers)));
  }

  @Example
  void passesOverPrimesThatDivideADenominator() {
    Rational number =
        Stream.of(0, 3, 6, 7)
            .map(i -> Rational.of(1, Primes.get(i).modulus()))
            .reduce(Rational.ONE, Rational::times);
    assertEquals(List.of(number), lift(field -> plan(List.of(number))));
  }

  @Example
  void believesNeitherAPlanNorARefusalOfOnePrime() {
    List<Rational> right = List.of(Rational.of(2, 3));
    assertEquals(
        right,
        lift(
            field -> {
              if (field.modulus() == Primes.get(0).modulus()) {
                throw new AlgebraException("unlucky");
              }
              return plan(field.modulus() == Primes.get(2).modulus() ? List.of() : right);
            }));
  }

  @Example
  void passesOnARefusalOfTwoPrimes() {
    assertThrows(
        AlgebraException.class,
        () ->
            lift(
                field -> {
                  throw new AlgebraException("refused");
                }));
  }

  @Example
  void inputsWithOneHashCodeGetDifferentPrimes() {
    BigInteger small = BigInteger.valueOf(31);
    BigInteger large = BigInteger.ONE.shiftLeft(32);
    assertEquals(small.hashCode(), large.hashCode());
    assertNotEquals(firstPrimes(Polynomial.of(small)), firstPrimes(Polynomial.of(large)));
    assertNotEquals(firstPrimes(Polynomial.parse("x")), firstPrimes(Polynomial.parse("y")));
    assertEquals(firstPrimes(Polynomial.of(small)), firstPrimes(Polynomial.of(31)));
  }

  private static Set<Long> firstPrimes(Polynomial input) {
    Set<Long> primes = Collections.synchronizedSet(new HashSet<>());
    Lifting.row(
        List.of(input),
        0,
        field -> {
          primes.add(field.modulus());
          return new long[] {field.one()};
        });
    return primes;
  }
}
