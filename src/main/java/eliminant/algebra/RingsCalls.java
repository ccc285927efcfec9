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
import java.util.List;

/** The only class that sees Rings. Its results are right up to their signs. */
final class RingsCalls {
  Polynomial gcd(Polynomial f, Polynomial g) {
    List<Symbol> symbols = Polynomial.symbolsOf(List.of(f, g));
    return from(MultivariateGCD.PolynomialGCD(to(f, symbols), to(g, symbols)), symbols);
  }

  List<Factorization.Factor> factor(Polynomial f) {
    PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> found =
        MultivariateFactorization.Factor(to(f, f.symbols()));
    List<Factorization.Factor> factors = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      factors.add(new Factorization.Factor(from(found.get(i), f.symbols()), found.getExponent(i)));
    }
    return factors;
  }

  private static MultivariatePolynomial<BigInteger> to(Polynomial f, List<Symbol> symbols) {
    int[] places = f.symbols().stream().mapToInt(symbols::indexOf).toArray();
    List<Monomial<BigInteger>> terms = new ArrayList<>();
    for (int i = 0; i < f.termCount(); i++) {
      int[] exponents = new int[symbols.size()];
      for (int v = 0; v < places.length; v++) {
        exponents[places[v]] = f.exponent(i, v);
      }
      terms.add(new Monomial<>(exponents, new BigInteger(f.numerator(i).toByteArray())));
    }
    return MultivariatePolynomial.create(symbols.size(), Rings.Z, MonomialOrder.LEX, terms);
  }

  private static Polynomial from(MultivariatePolynomial<BigInteger> f, List<Symbol> symbols) {
    PolynomialBuilder builder = new PolynomialBuilder(symbols);
    for (Monomial<BigInteger> term : f) {
      builder.add(new java.math.BigInteger(term.coefficient.toByteArray()), term.exponents);
    }
    return builder.build();
  }
}
