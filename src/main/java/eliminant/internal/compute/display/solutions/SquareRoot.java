package eliminant.internal.compute.display.solutions;

import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.internal.compute.model.Surds;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.math.BigInteger;
import java.util.List;

/** A square root with its square factors taken out: outside · √inside, up to sign. */
record SquareRoot(Quotient outside, Polynomial inside) {
  static SquareRoot of(Quotient square) {
    Factorization factors = square.factor();
    Value root = Surds.root(ValueOps.of(Quotient.of(factors.unit())));
    Value.Surd.Term number =
        root instanceof Value.Surd surd
            ? surd.terms().get(0)
            : new Value.Surd.Term(ValueOps.asScalar(root).orElseThrow(), BigInteger.ONE, List.of());
    Quotient outside = number.coefficient();
    Polynomial inside = Polynomial.of(number.number());
    for (Factorization.Factor factor : factors.factors()) {
      outside = outside.times(Quotient.of(factor.base()).pow(Math.floorDiv(factor.exponent(), 2)));
      inside = inside.times(factor.base().pow(Math.floorMod(factor.exponent(), 2)));
    }
    return new SquareRoot(outside, inside);
  }
}
