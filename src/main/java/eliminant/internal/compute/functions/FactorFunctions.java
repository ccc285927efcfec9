package eliminant.internal.compute.functions;

import eliminant.algebra.Factorization;
import eliminant.algebra.Factorization.Factor;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.factors.FactorChecker;
import java.util.ArrayList;
import java.util.List;

/** The functions that find factors. */
final class FactorFunctions {
  private FactorFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked(
                "gcd(f, g)",
                in -> ValueOps.of(Quotient.of(in.get(0).polynomial().gcd(in.get(1).polynomial()))),
                (in, out) ->
                    FactorChecker.gcd(
                        in.get(0).polynomial(), in.get(1).polynomial(), out.polynomial()))
            .with(Trait.SIGNED_BY_CONVENTION)
            .help(
                "The greatest common divisor, scaled so that its coefficients are coprime "
                    + "integers and the first is positive.",
                "gcd(x^2 - 1, x^3 - 1)")
            .algorithms(
                "Euclid's algorithm modulo primes, with sparse interpolation",
                "It divides both polynomials, and the cofactors have non-zero resultants")
            .written(call -> Tex.call("\\gcd", call.arguments(2))),
        Builtin.checked(
                "factor(e)",
                in -> new Value.Factored(in.scalar(0).factor()),
                (in, out) -> FactorChecker.factors(in.scalar(0), out.factorization()))
            .with(Trait.KEEPS_DENOMINATORS)
            .help(
                "e itself, shown factored over the rationals. A number is not split into "
                    + "primes.",
                "factor(x^3 - x)")
            .algorithms(
                "Factors modulo a prime, lifted and recombined by a lattice",
                "The product of the factors equals the input")
            .written(call -> call.argument(0)),
        Builtin.checked(
                "factors(e)",
                in -> pairs(in.scalar(0).factor()),
                (in, out) -> FactorChecker.irreducibleFactors(in.scalar(0), factorization(out)))
            .with(Trait.TESTED_WHEN_EXPORTED)
            .help(
                "The same factors as a list of pairs, each a factor and its exponent, which"
                    + " is negative for the denominator. The constant factor comes first, unless "
                    + "it is 1.",
                "factors(2x^3 - 2x^2)")
            .algorithms(
                "Factors modulo a prime, lifted and recombined by a lattice",
                "The product of the factors equals the input, and each is <<irreducible,irreducible>>")
            .key(
                "\\operatorname{factors}(e)",
                "the factors of $e$ over the rationals, each beside its exponent"));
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
