package eliminant.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gcd and factors of integer polynomials, by Rings. */
final class RingsBridge {
  private RingsBridge() {}

  static Polynomial gcd(Polynomial f, Polynomial g) {
    List<Symbol> symbols = Polynomial.symbolsOf(List.of(f, g));
    return from(MultivariateGCD.PolynomialGCD(to(f, symbols), to(g, symbols)), symbols);
  }

  static List<Factorization.Factor> factor(Polynomial f) {
    PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> found =
        MultivariateFactorization.Factor(to(f, f.symbols()));
    List<Factorization.Factor> factors = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      factors.add(new Factorization.Factor(from(found.get(i), f.symbols()), found.getExponent(i)));
    }
    return factors;
  }

  private static MultivariatePolynomial<BigInteger> to(Polynomial f, List<Symbol> symbols) {
    int width = symbols.size();
    int[] exponents = f.exponentsOver(symbols);
    List<Monomial<BigInteger>> terms = new ArrayList<>();
    for (int i = 0; i < f.termCount(); i++) {
      terms.add(
          new Monomial<>(
              Arrays.copyOfRange(exponents, i * width, (i + 1) * width),
              new BigInteger(f.numerator(i).toByteArray())));
    }
    return MultivariatePolynomial.create(width, Rings.Z, MonomialOrder.LEX, terms);
  }

  private static Polynomial from(MultivariatePolynomial<BigInteger> f, List<Symbol> symbols) {
    PolynomialBuilder builder = new PolynomialBuilder(symbols);
    for (Monomial<BigInteger> term : f) {
      builder.add(new java.math.BigInteger(term.coefficient.toByteArray()), term.exponents);
    }
    return builder.build();
  }
}
