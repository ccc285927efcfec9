package eliminant.internal.compute.functions;

import static eliminant.internal.compute.functions.Builtin.checked;

import eliminant.algebra.Factorization;
import eliminant.algebra.Factorization.Factor;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.verify.FactorChecker;
import eliminant.internal.verify.MatrixChecker;
import eliminant.internal.verify.Rejection;
import java.util.ArrayList;
import java.util.List;

/** The functions of the algebra itself that need a checker. */
final class AlgebraFunctions {
  private AlgebraFunctions() {}

  static List<Builtin> all() {
    return List.of(
        checked(
            "gcd(f, g)",
            in -> ValueOps.of(Quotient.of(in.get(0).polynomial().gcd(in.get(1).polynomial()))),
            (in, out) ->
                FactorChecker.gcd(
                    in.get(0).polynomial(), in.get(1).polynomial(), out.polynomial())),
        checked(
            "factor(e)",
            in -> new Value.Factored(in.scalar(0).factor()),
            (in, out) -> FactorChecker.factors(in.scalar(0), out.factorization())),
        checked(
            "factors(e)",
            in -> pairs(in.scalar(0).factor()),
            (in, out) -> FactorChecker.factors(in.scalar(0), factorization(out))),
        checked(
            "det(M)",
            in -> ValueOps.of(in.matrix(0).determinant()),
            (in, out) -> MatrixChecker.determinant(in.matrix(0), out.scalar())),
        checked(
                "rank(M)",
                in -> ValueOps.of(in.matrix(0).rank()),
                (in, out) -> MatrixChecker.rank(in.matrix(0), out.integer()))
            .takingAsGeneral(in -> ValueOps.symbolsIn(in.get(0).value())),
        checked(
            "charpoly(M, t)",
            in -> ValueOps.of(in.matrix(0).characteristicPolynomial(in.symbol(1))),
            (in, out) ->
                MatrixChecker.characteristicPolynomial(in.matrix(0), in.symbol(1), out.scalar())));
  }

  /** Each factor beside its exponent, after the number in front unless that is 1. */
  private static Value pairs(Factorization factored) {
    List<Value> pairs = new ArrayList<>();
    if (!factored.unit().equals(Rational.ONE)) {
      pairs.add(ValueOps.of(List.of(Quotient.of(factored.unit()), Quotient.ONE)));
    }
    for (Factor factor : factored.factors()) {
      pairs.add(ValueOps.of(List.of(Quotient.of(factor.base()), Quotient.of(factor.exponent()))));
    }
    return new Value.Sequence(List.copyOf(pairs));
  }

  private static Factorization factorization(Argument pairs) {
    List<Factor> factors = new ArrayList<>();
    for (Argument pair : pairs.items()) {
      List<Argument> parts = pair.items();
      Rejection.unless(parts.size() == 2, "it is not a list of pairs");
      factors.add(new Factor(parts.get(0).polynomial(), parts.get(1).integer()));
    }
    boolean numbered =
        !factors.isEmpty() && factors.get(0).base().isConstant() && factors.get(0).exponent() == 1;
    Rational unit = numbered ? factors.remove(0).base().leadingNumber() : Rational.ONE;
    return new Factorization(unit, factors);
  }
}
