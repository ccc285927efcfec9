package eliminant.internal.compute.functions;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.SizeLimits;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.CallTex;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.verify.plain.PartsChecker;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** The functions that build polynomials and take them apart. */
final class PolynomialFunctions {
  private PolynomialFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked(
                "general(a, m, x)",
                PolynomialFunctions::general,
                (in, out) ->
                    PartsChecker.general(
                        plainLetter(in.get(0)),
                        in.get(1).natural(),
                        in.symbol(2),
                        out.polynomial()))
            .with(Trait.GENERAL_INPUT)
            .help("stem:[a_0 + a_1 x + \\dots + a_m x^m]", "general(a, 2, x)")
            .written(CallTex::general)
            .algorithms("The arithmetic of polynomials", "The terms, read one at a time"),
        Builtin.checked(
                "coeff(e, x, k)",
                PolynomialFunctions::coeff,
                (in, out) ->
                    in.get(0)
                        .checkEach(
                            out,
                            (e, found) ->
                                PartsChecker.coefficient(
                                    e, in.symbol(1), in.get(2).natural(), found.scalar())))
            .with(Trait.TAKES_ROOTS)
            .help("The coefficient of stem:[x^k].", "coeff((x + y)^3, x, 1)")
            .written(CallTex::coefficient)
            .key("\\operatorname{coeff}_{x^k}(e)", "the coefficient of $x^k$ in $e$")
            .algorithms("The arithmetic of polynomials", "The terms, read one at a time"),
        Builtin.checked(
                "degree(e, x)",
                PolynomialFunctions::degree,
                (in, out) -> PartsChecker.degree(in.scalar(0), in.symbols(1), out.integer()))
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help(
                "The degree; with a list of letters, the total degree in them. It is −1 for"
                    + " zero.",
                "degree(x^5 y + 1, x)")
            .written(call -> Tex.prefix("\\deg" + CallTex.under(call.letters(1)), call.argument(0)))
            .algorithms("The arithmetic of polynomials", "The terms, read one at a time"),
        Builtin.checked(
                "numerator(e)",
                in -> ValueOps.map(in.get(0).value(), e -> e.times(denominator(e))),
                (in, out) ->
                    in.get(0)
                        .checkEach(
                            out, (e, found) -> PartsChecker.numerator(e, found.polynomial())))
            .with(Trait.SIGNED_BY_CONVENTION)
            .help(
                "The numerator of e in lowest terms, as printed, with integer coefficients.",
                "numerator(x/2 + 1/y)")
            .key(
                "\\operatorname{numerator}(e)",
                "the numerator of $e$ in lowest terms, with whole coefficients")
            .algorithms(
                "The arithmetic of fractions",
                "With the other part it gives the input, and the two are coprime"),
        Builtin.checked(
                "denominator(e)",
                in -> ValueOps.map(in.get(0).value(), PolynomialFunctions::denominator),
                (in, out) ->
                    in.get(0)
                        .checkEach(
                            out, (e, found) -> PartsChecker.denominator(e, found.polynomial())))
            .with(Trait.SIGNED_BY_CONVENTION)
            .help(
                "The denominator of e in lowest terms, as printed. Its coefficients are "
                    + "integers, and the first is positive.",
                "denominator(x/2 + 1/y)")
            .key(
                "\\operatorname{denominator}(e)",
                "the denominator of $e$ in lowest terms, with whole coefficients")
            .algorithms(
                "The arithmetic of fractions",
                "With the other part it gives the input, and the two are coprime"),
        Builtin.checked(
                "terms(e)",
                in -> ValueOps.of(in.get(0).polynomial().termCount()),
                (in, out) -> PartsChecker.termCount(in.get(0).polynomial(), out.integer()))
            .help("The number of terms of a polynomial.", "terms((x + y)^3)")
            .key("\\operatorname{terms}(e)", "the number of terms of $e$")
            .algorithms("The arithmetic of polynomials", "The terms, read one at a time"),
        Builtin.checked(
                "monic(f, x)",
                PolynomialFunctions::monic,
                (in, out) -> PartsChecker.monic(in.scalar(0), in.symbol(1), out.scalar()))
            .takingAsNonZero(in -> in.leadingLetters(in.symbol(1), 0))
            .with(Trait.KEEPS_DENOMINATORS)
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help("f divided by its leading coefficient.", "monic(2x^2 + y, x)")
            .written(call -> call.inLetter(CallTex.name("monic")))
            .key("\\operatorname{monic}_x(f)", "$f$ divided by its leading coefficient in $x$")
            .algorithms("Division", "Times the leading coefficient, it gives the input"),
        Builtin.checked(
                "weights(e)",
                in -> weights(in.get(0).polynomial()),
                (in, out) -> PartsChecker.weights(in.get(0).polynomial(), out.scalars()))
            .help(
                "The distinct weights of the terms, in ascending order. A term's weight is "
                    + "the sum of its indices, so stem:[a_0 b_2^2] has weight 4.",
                "weights(a1 b2 + a5)")
            .key(
                "\\operatorname{weights}(e)",
                "the distinct sums of the indices in the terms of $e$")
            .algorithms("The arithmetic of polynomials", "The terms, read one at a time"));
  }

  private static Value general(Arguments in) {
    Symbol letter = plainLetter(in.get(0));
    int degree = in.get(1).natural();
    Symbol x = in.symbol(2);
    SizeLimits.checkGeneralDegree(degree);
    List<Quotient> coefficients = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      if (letter.withIndex(k).equals(x)) {
        throw in.get(2).refusal(x + " is also one of the coefficients", "choose another letter");
      }
      coefficients.add(Quotient.of(letter.withIndex(k)));
    }
    return ValueOps.of(Quotient.fromCoefficients(coefficients, x));
  }

  private static Symbol plainLetter(Argument letter) {
    if (!letter.symbol().index().isEmpty()) {
      throw letter.mustBe("a letter with no index");
    }
    return letter.symbol();
  }

  /** As it is printed: with the number that makes the coefficients above it whole. */
  private static Quotient denominator(Quotient e) {
    return Quotient.of(e.denominator().times(Rational.of(e.numerator().denominator())));
  }

  private static Value coeff(Arguments in) {
    Symbol x = in.symbol(1);
    int k = in.get(2).natural();
    return ValueOps.mapSides(in.get(0).value(), e -> e.coefficient(x, k));
  }

  private static Value degree(Arguments in) {
    Quotient e = in.scalar(0);
    List<Symbol> letters = in.symbols(1);
    letters.forEach(e::requirePolynomialIn);
    return ValueOps.of(e.numerator().degree(letters));
  }

  private static Value monic(Arguments in) {
    Quotient f = in.scalar(0);
    Symbol x = in.symbol(1);
    if (f.isZero()) {
      throw in.get(0).refusal("0 has no leading coefficient to divide by", null);
    }
    return ValueOps.of(f.dividedBy(f.coefficient(x, f.degree(x))));
  }

  private static Value weights(Polynomial f) {
    List<BigInteger> indices =
        f.symbols().stream()
            .map(symbol -> symbol.indices().stream().reduce(BigInteger.ZERO, BigInteger::add))
            .toList();
    SortedSet<BigInteger> weights = new TreeSet<>();
    for (int term = 0; term < f.termCount(); term++) {
      Limits.checkpoint();
      BigInteger weight = BigInteger.ZERO;
      for (int v = 0; v < indices.size(); v++) {
        weight = weight.add(indices.get(v).multiply(BigInteger.valueOf(f.exponent(term, v))));
      }
      weights.add(weight);
    }
    return ValueOps.of(weights.stream().map(weight -> Quotient.of(Rational.of(weight))).toList());
  }
}
