package eliminant.algebra;

import static eliminant.algebra.Polynomials.X;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.internal.LongDivision;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PolynomialTest {
  @Property(seed = "1", tries = 200)
  void obeysTheLawsOfARing(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    Polynomial f = random.polynomial(random.below(4));
    Polynomial g = random.polynomial(random.below(4));
    Polynomial h = random.polynomial(random.below(4));
    assertEquals(f.times(g), g.times(f));
    assertEquals(f.times(g.plus(h)), f.times(g).plus(f.times(h)));
    assertEquals(f, f.plus(g).minus(g));
    assertEquals(f.times(f).times(f), f.pow(3));
    assertEquals(f, Polynomial.fromCoefficients(f.coefficients(X), X));
    assertEquals(f.times(g).derivative(X), f.derivative(X).times(g).plus(f.times(g.derivative(X))));
  }

  @Property(seed = "2", tries = 200)
  void divisionUndoesAProductAndNothingElse(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    Polynomial f = random.polynomial(random.below(4));
    Polynomial g = random.polynomial(1 + random.below(3));
    assertEquals(Optional.of(f), f.times(g).dividedBy(g));
    assertEquals(Optional.empty(), f.times(g).plus(Polynomial.ONE).dividedBy(g));
  }

  /** Coefficients of one word, of several digits and beyond those, in dense and sparse tables. */
  @Property(seed = "4", tries = 150)
  void aProductIsTheSumOfTheMultiplesByEachTerm(@ForAll long seed) {
    Random random = new Random(seed);
    List<Symbol> letters = Polynomials.letters(new int[] {1, 2, 6, 70}[random.nextInt(4)]);
    int[] bits = {1, 55, 58, 62, 63, 112, 250, 600};
    Polynomial f = Polynomials.sparse(random, letters, 40, 9, bits[random.nextInt(bits.length)]);
    Polynomial g = Polynomials.sparse(random, letters, 40, 9, bits[random.nextInt(bits.length)]);
    List<Polynomial> multiples = new ArrayList<>();
    for (int i = 0; i < f.termCount(); i++) {
      int term = i;
      PolynomialBuilder one = new PolynomialBuilder(f.symbols());
      one.add(
          f.numerator(i),
          IntStream.range(0, f.symbols().size()).map(v -> f.exponent(term, v)).toArray());
      multiples.add(one.build().times(g));
    }
    assertEquals(Polynomial.sum(multiples), f.times(g));
    assertEquals(Optional.of(f), f.times(g).dividedBy(g));
  }

  /** Long enough for transforms; with equal coefficients, a sum reaches the bound on its size. */
  @Property(seed = "6", tries = 40)
  void aDenseProductIsThatOfTheTable(@ForAll long seed) {
    Random random = new Random(seed);
    int degree = 1500 + random.nextInt(600);
    Packing packing = new Packing(List.of(X), new int[] {2 * degree});
    int bits = new int[] {1, 24, 54, 55, 56, 63, 114, 130}[random.nextInt(8)];
    BigInteger extreme = BigInteger.ONE.shiftLeft(bits).negate();
    boolean equal = random.nextBoolean();
    Supplier<PackedTerms> next =
        () -> {
          PolynomialBuilder f = new PolynomialBuilder(List.of(X));
          for (int k = degree - random.nextInt(3); k >= 0; k--) {
            f.add(equal ? extreme : new BigInteger(bits + 1, random).add(extreme), k);
          }
          return packing.pack(f.build());
        };
    List<PackedTerms> left = List.of(next.get(), packing.pack(Polynomial.ZERO));
    List<PackedTerms> right = List.of(next.get(), next.get());
    assertEquals(
        packing.unpack(TermTable.sum(left, right, packing), BigInteger.ONE),
        packing.unpack(DenseProduct.sum(left, right, packing).orElseThrow(), BigInteger.ONE));
  }

  @Example
  void longPowersAndSubstitutionsHaveTheRightValues() {
    Symbol y = Symbol.of("y");
    Map<Symbol, Polynomial> point = Map.of(X, Polynomial.of(3), y, Polynomial.of(-7));
    Polynomial plane = Polynomial.parse("x/2 - 3*y + 5");
    assertEquals(Polynomial.of(Rational.of(55, 2).pow(121)), plane.pow(121).substitute(point));
    Polynomial inner = Polynomial.parse("x^9 - 11*x^4 + x/3 + 2").pow(2);
    Polynomial composed = Polynomial.parse("x^2 - x + 1").pow(37).substitute(Map.of(X, inner));
    Rational at = Rational.of(19_683 - 891 + 3).pow(2);
    assertEquals(
        Polynomial.of(at.pow(2).minus(at).plus(Rational.ONE).pow(37)), composed.substitute(point));
  }

  @Property(seed = "7", tries = 200)
  void fractionsAreInLowestTermsHoweverTheyAreMade(@ForAll long seed) {
    Random random = new Random(seed);
    List<BigInteger> parts =
        Stream.of(1, 2, 3, 5, 40, 70)
            .map(bits -> new BigInteger(bits, random).add(BigInteger.ONE))
            .toList();
    Supplier<BigInteger> next =
        () ->
            parts.stream()
                .map(part -> part.pow(random.nextInt(3)))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger below = next.get();
    List<BigInteger> above =
        Stream.generate(() -> next.get().multiply(BigInteger.valueOf(random.nextInt(5) - 2)))
            .limit(6)
            .toList();
    assertEquals(
        above.stream().map(one -> Rational.of(one, below)).toList(), Rational.over(above, below));
    Rational a = Rational.of(above.get(0), below);
    Rational b = Rational.of(next.get().negate(), next.get());
    assertEquals(
        Rational.of(
            a.numerator().multiply(b.numerator()), a.denominator().multiply(b.denominator())),
        a.times(b));
    assertEquals(a, a.times(b).dividedBy(b));
    PolynomialBuilder plain = new PolynomialBuilder(List.of(X));
    PolynomialBuilder scaled = new PolynomialBuilder(List.of(X));
    for (int k = 0; k < above.size(); k++) {
      plain.add(above.get(k), k);
      scaled.add(above.get(k).multiply(b.numerator()), k);
    }
    assertEquals(scaled.over(below.multiply(b.denominator())), plain.over(below).times(b));
  }

  @Example
  void aLongSumOfProductsDoesNotOverflowItsWords() {
    for (String text : List.of("2^58*x - 2^58 + 1", "(2^112 - 1)*x - 2^112 + 1")) {
      Polynomial f = Polynomial.parse(text);
      List<Polynomial> copies = Collections.nCopies(20_000, f);
      assertEquals(f.pow(2).times(Rational.of(20_000)), Polynomial.sumOfProducts(copies, copies));
    }
  }

  @Property(seed = "5", tries = 100)
  void longDivisionLeavesARemainderOfLowerDegree(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    Quotient f = random.inX(random.below(7));
    Quotient g = random.inX(random.below(3));
    Quotient remainder = LongDivision.remainder(f, g, X);
    assertTrue(remainder.degree(X) < g.degree(X));
    assertEquals(f, LongDivision.quotient(f, g, X).times(g).plus(remainder));
  }

  @Property(seed = "3", tries = 100)
  void quotientsAreCanonicalAndReadBack(@ForAll long seed) {
    Polynomials random = new Polynomials(seed);
    Quotient f = random.inX(random.below(3)).dividedBy(random.inX(random.below(3)));
    Quotient g = random.inX(random.below(2)).dividedBy(random.inX(random.below(2)));
    assertEquals(f, f.plus(g).minus(g));
    assertEquals(f, f.times(g).dividedBy(g));
    assertEquals(f, Quotient.parse(f.toString()));
    assertEquals(f, Quotient.parse(f.factor().toString()));
  }

  @Example
  void substitutionIsSimultaneous() {
    Map<Symbol, Quotient> swap =
        Map.of(X, Quotient.parse("1/y"), Symbol.of("y"), Quotient.parse("x + 1"));
    assertEquals(Quotient.parse("1/y^3 + 2*x + 2"), Quotient.parse("x^3 + 2*y").substitute(swap));
  }

  @Example
  void monomialsTooWideToPackStillMultiply() {
    Polynomial sum =
        Polynomial.parse(
            IntStream.range(0, 40).mapToObj(i -> "a" + i).collect(Collectors.joining("+")));
    assertEquals(40 * 41 / 2, sum.times(sum).termCount());
    assertEquals(Optional.of(sum), sum.times(sum).dividedBy(sum));
  }

  @Example
  void termsAreWrittenInTheCustomaryOrder() {
    assertEquals("a*x^2 + b*x + c", Polynomial.parse("c + x*b + x^2*a").toString());
    assertEquals("x^2 + 2*y^2 - x/2 - 3", Polynomial.parse("-3 - x/2 + 2*y^2 + x^2").toString());
    assertEquals("(x + 1)/(2*y)", Quotient.parse("(x/2 + 1/2)/y").toString());
  }

  @Example
  void aPowerOfALetterIsFactoredIntoThatLetter() {
    for (String power : List.of("y^3", "-2*y^3", "x^2*y^5", "1/y^4", "x^2*(x + 1)/y^3")) {
      assertEquals(power, Quotient.parse(power).factor().toString());
    }
  }

  @Example
  void factorsKeepTheSign() {
    assertEquals(
        "(x + 2*y)*(x - y)^2", Polynomial.parse("2*y^3 - 3*x*y^2 + x^3").factor().toString());
    assertEquals("-2*x*(x + 1)/3", Polynomial.parse("-2*x^2/3 - 2*x/3").factor().toString());
  }

  @Example
  void spellingsOfOneSymbolAreEqual() {
    assertEquals(Symbol.of("alpha0'"), Symbol.of("α_0'"));
    assertEquals(Optional.empty(), Symbol.parse("xy"));
  }

  @Example
  void aValuePastALimitIsRefusedByName() {
    Map.of("(a+b+c+d+x)^100000", "terms", "x^100001", "exponent", "(9^99999)^9", "bits")
        .forEach(
            (text, limit) -> {
              String message =
                  assertThrows(AlgebraException.class, () -> Quotient.parse(text)).getMessage();
              assertTrue(message.contains(limit), message);
            });
  }
}
