package eliminant.internal.compute.functions;

import eliminant.algebra.AlgebraException;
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
import eliminant.internal.support.fault.Count;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** The functions that build polynomials, take them apart and divide them. */
final class PolynomialFunctions {
  private PolynomialFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.plain("general(a, m, x)", PolynomialFunctions::general)
            .with(Trait.GENERAL_INPUT)
            .help("stem:[a_0 + a_1 x + \\dots + a_m x^m]", "general(a, 2, x)")
            .written(CallTex::general),
        Builtin.plain("subs(e, x, v)", PolynomialFunctions::subs)
            .with(Trait.ITEM_BY_ITEM)
            .with(Trait.SUBSTITUTES)
            .help(
                "e with v substituted for x. With lists, as in `+subs(e, [x, y], [u, v])+`,"
                    + " the substitutions are simultaneous.",
                "subs(x^2 + y, x, 3)")
            .written(CallTex::substitution)
            .key("e\\bigr|_{x=v}", "$e$ with $v$ put in place of $x$"),
        Builtin.plain("diff(e, x[, n])", PolynomialFunctions::diff)
            .with(Trait.ITEM_BY_ITEM)
            .help(
                "`diff(e, x)` is the first derivative, and `diff(e, x, n)` is the nth.",
                "diff(x^3 y, x)")
            .written(CallTex::derivative),
        Builtin.plain("coeff(e, x, k)", PolynomialFunctions::coeff)
            .help("The coefficient of stem:[x^k].", "coeff((x + y)^3, x, 1)")
            .written(CallTex::coefficient)
            .key("\\operatorname{coeff}_{x^k}(e)", "the coefficient of $x^k$ in $e$"),
        Builtin.plain("degree(e, x)", PolynomialFunctions::degree)
            .help(
                "The degree; with a list of letters, the total degree in them. It is −1 for"
                    + " zero.",
                "degree(x^5 y + 1, x)")
            .written(
                call -> Tex.prefix("\\deg" + CallTex.under(call.letters(1)), call.argument(0))),
        Builtin.plain(
                "numerator(e)", in -> ValueOps.map(in.get(0).value(), e -> e.times(denominator(e))))
            .with(Trait.SIGNED_BY_CONVENTION)
            .help(
                "The numerator of e in lowest terms, as printed, with integer coefficients.",
                "numerator(x/2 + 1/y)")
            .key(
                "\\operatorname{numerator}(e)",
                "the numerator of $e$ in lowest terms, with whole coefficients"),
        Builtin.plain(
                "denominator(e)",
                in -> ValueOps.map(in.get(0).value(), PolynomialFunctions::denominator))
            .with(Trait.SIGNED_BY_CONVENTION)
            .help(
                "The denominator of e in lowest terms, as printed. Its coefficients are "
                    + "integers, and the first is positive.",
                "denominator(x/2 + 1/y)")
            .key(
                "\\operatorname{denominator}(e)",
                "the denominator of $e$ in lowest terms, with whole coefficients"),
        Builtin.plain("terms(e)", in -> ValueOps.of(in.get(0).polynomial().termCount()))
            .help("The number of terms of a polynomial.", "terms((x + y)^3)")
            .key("\\operatorname{terms}(e)", "the number of terms of $e$"),
        Builtin.plain("monic(f, x)", PolynomialFunctions::monic)
            .takingAsNonZero(in -> in.leadingLetters(in.symbol(1), 0))
            .with(Trait.KEEPS_DENOMINATORS)
            .help("f divided by its leading coefficient.", "monic(2x^2 + y, x)")
            .written(call -> call.inLetter(CallTex.name("monic")))
            .key("\\operatorname{monic}_x(f)", "$f$ divided by its leading coefficient in $x$"),
        Builtin.plain("weights(e)", in -> weights(in.get(0).polynomial()))
            .help(
                "The distinct weights of the terms, in ascending order. A term's weight is "
                    + "the sum of its indices, so stem:[a_0 b_2^2] has weight 4.",
                "weights(a1 b2 + a5)")
            .key(
                "\\operatorname{weights}(e)",
                "the distinct sums of the indices in the terms of $e$"),
        Builtin.plain("quo(f, g, x)", in -> ValueOps.of(divide(in).quotient()))
            .takingAsNonZero(in -> in.leadingLetters(in.symbol(2), 1))
            .help("The quotient of f by g.", "quo(x^3 + y, x - 1, x)")
            .written(call -> call.inLetter(CallTex.name("quo")))
            .key(
                "\\operatorname{quo}_x(f, g)", "the quotient of $f$ by $g$, as polynomials in $x$"),
        Builtin.plain("rem(f, g, x)", in -> ValueOps.of(divide(in).remainder()))
            .takingAsNonZero(in -> in.leadingLetters(in.symbol(2), 1))
            .help("The remainder of f by g.", "rem(x^3 + y, x - 1, x)")
            .written(call -> call.inLetter(CallTex.name("rem")))
            .key(
                "\\operatorname{rem}_x(f, g)",
                "the remainder of $f$ by $g$, as polynomials in $x$"));
  }

  private static Value general(Arguments in) {
    Symbol letter = in.symbol(0);
    int degree = natural(in.get(1));
    Symbol x = in.symbol(2);
    if (!letter.index().isEmpty()) {
      throw in.get(0).mustBe("a letter with no index");
    }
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

  private static Value subs(Arguments in) {
    boolean several = in.get(1).isList();
    List<Symbol> letters = in.symbols(1);
    List<Quotient> values = several ? in.scalars(2) : List.of(in.scalar(2));
    if (letters.size() != values.size()) {
      throw in.get(2).mustBe("a list of " + Count.of(letters.size(), "item"));
    }
    Map<Symbol, Quotient> replacements = new HashMap<>();
    for (int i = 0; i < letters.size(); i++) {
      replacements.put(letters.get(i), values.get(i));
    }
    return ValueOps.mapSides(in.get(0).value(), e -> e.substitute(replacements));
  }

  private static Value diff(Arguments in) {
    Symbol x = in.symbol(1);
    int n = in.has(2) ? natural(in.get(2)) : 1;
    return ValueOps.mapSides(in.get(0).value(), e -> derivative(e, x, n));
  }

  private static Quotient derivative(Quotient e, Symbol x, int order) {
    Quotient result = e;
    for (int k = 0; k < order && !result.isZero(); k++) {
      Limits.checkpoint();
      result = result.derivative(x);
    }
    return result;
  }

  /** As it is printed: with the number that makes the coefficients above it whole. */
  private static Quotient denominator(Quotient e) {
    return Quotient.of(e.denominator().times(Rational.of(e.numerator().denominator())));
  }

  private static Value coeff(Arguments in) {
    Symbol x = in.symbol(1);
    int k = natural(in.get(2));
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
        f.symbols().stream().map(symbol -> new BigInteger("0" + symbol.index())).toList();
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

  private record Division(Quotient quotient, Quotient remainder) {}

  /** Long division in x, the other letters being coefficients. */
  private static Division divide(Arguments in) {
    Symbol x = in.symbol(2);
    List<Quotient> rest = new ArrayList<>(in.scalar(0).coefficients(x));
    List<Quotient> divisor = in.scalar(1).coefficients(x);
    if (divisor.isEmpty()) {
      throw new AlgebraException("division by zero");
    }
    int n = divisor.size() - 1;
    // Each place from n up ends by holding a coefficient of the quotient.
    for (int top = rest.size() - 1; top >= n; top--) {
      Limits.checkpoint();
      Quotient factor = rest.get(top).dividedBy(divisor.get(n));
      rest.set(top, factor);
      for (int k = 0; k < n && !factor.isZero(); k++) {
        rest.set(top - n + k, rest.get(top - n + k).minus(factor.times(divisor.get(k))));
      }
    }
    int split = Math.min(n, rest.size());
    return new Division(
        Quotient.fromCoefficients(rest.subList(split, rest.size()), x),
        Quotient.fromCoefficients(rest.subList(0, split), x));
  }

  private static int natural(Argument argument) {
    if (argument.integer() < 0) {
      throw argument.mustBe("0 or more");
    }
    return argument.integer();
  }
}
