package eliminant.internal.compute.functions;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.LongDivision;
import eliminant.algebra.internal.PowerSeries;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.CallTex;
import eliminant.internal.engine.systems.Ordering;
import eliminant.internal.support.fault.Count;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.plain.DivisionChecker;
import eliminant.internal.verify.plain.ExpansionChecker;
import eliminant.internal.verify.plain.SubstitutionChecker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The functions that substitute, differentiate, expand and divide. */
final class OperationFunctions {
  private OperationFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked("subs(e, x, v)", OperationFunctions::subs, OperationFunctions::checkSubs)
            .with(Trait.ITEM_BY_ITEM)
            .with(Trait.SUBSTITUTES)
            .with(Trait.TAKES_ROOTS)
            .help(
                "e with v substituted for x. With lists, as in `+subs(e, [x, y], [u, v])+`,"
                    + " the substitutions are simultaneous.",
                "subs(x^2 + y, x, 3)")
            .written(CallTex::substitution)
            .key("e\\bigr|_{x=v}", "$e$ with $v$ put in place of $x$")
            .algorithms("Horner's rule", "Each term, substituted and multiplied out"),
        Builtin.checked(
                "diff(e, x[, n])",
                OperationFunctions::diff,
                (in, out) ->
                    in.get(0)
                        .checkEach(
                            out,
                            (e, found) ->
                                ExpansionChecker.derivative(
                                    e, in.symbol(1), order(in), found.scalar())))
            .with(Trait.ITEM_BY_ITEM)
            .with(Trait.DIFFERENTIATES)
            .help(
                "`diff(e, x)` is the first derivative, and `diff(e, x, n)` is the nth.",
                "diff(x^3 y, x)")
            .written(CallTex::derivative)
            .algorithms(
                "The quotient rule, repeated",
                "The coefficient in Taylor's formula, from the binomial theorem"),
        Builtin.checked(
                "series(e, x, n)",
                OperationFunctions::series,
                (in, out) ->
                    in.get(0)
                        .checkEach(
                            out,
                            (e, found) ->
                                ExpansionChecker.series(
                                    e, in.symbol(1), in.get(2).natural(), found.scalar())))
            .takingAsGeneral(OperationFunctions::lettersDividedBy)
            .ordered(in -> Ordering.ofSeries(in.symbol(1)))
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help(
                "The expansion at 0, up to and including stem:[x^n]. At a pole it starts with a negative power.",
                "series(1/(1 - x)^2, x, 3)")
            .algorithms(
                "Long division in ascending powers",
                "Times the denominator, it agrees with the numerator up to that degree")
            .written(
                call ->
                    call.argument(0)
                        .between("[", "]")
                        .subscript(
                            "\\deg"
                                + CallTex.under(call.letters(1))
                                + " \\le "
                                + call.argument(2).source()))
            .key(
                "[e]_{\\deg_x \\le n}",
                "the expansion of $e$ at $x = 0$, up to and including $x^n$"),
        Builtin.checked(
                "quo(f, g, x)",
                in -> ValueOps.of(LongDivision.quotient(in.scalar(0), in.scalar(1), in.symbol(2))),
                (in, out) ->
                    DivisionChecker.quotient(
                        in.scalar(0), in.scalar(1), in.symbol(2), out.scalar()))
            .takingAsNonZero(in -> in.leadingLetters(in.symbol(2), 1))
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help("The quotient of f by g.", "quo(x^3 + y, x - 1, x)")
            .written(call -> call.inLetter(CallTex.name("quo")))
            .key("\\operatorname{quo}_x(f, g)", "the quotient of $f$ by $g$, as polynomials in $x$")
            .algorithms("Long division", "stem:[f = qg + r], with r of lower degree than g"),
        Builtin.checked(
                "rem(f, g, x)",
                in -> ValueOps.of(LongDivision.remainder(in.scalar(0), in.scalar(1), in.symbol(2))),
                (in, out) ->
                    DivisionChecker.remainder(
                        in.scalar(0), in.scalar(1), in.symbol(2), out.scalar()))
            .takingAsNonZero(in -> in.leadingLetters(in.symbol(2), 1))
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help("The remainder of f by g.", "rem(x^3 + y, x - 1, x)")
            .written(call -> call.inLetter(CallTex.name("rem")))
            .key(
                "\\operatorname{rem}_x(f, g)", "the remainder of $f$ by $g$, as polynomials in $x$")
            .algorithms("Long division", "stem:[f = qg + r], with r of lower degree than g"));
  }

  private static Value subs(Arguments in) {
    Map<Symbol, Quotient> values = replacements(in);
    return ValueOps.mapSides(in.get(0).value(), e -> e.substitute(values));
  }

  private static Evidence checkSubs(Arguments in, Argument out) {
    Map<Symbol, Quotient> values = replacements(in);
    return in.get(0)
        .checkEach(out, (e, found) -> SubstitutionChecker.check(e, values, found.scalar()));
  }

  private static Map<Symbol, Quotient> replacements(Arguments in) {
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
    return replacements;
  }

  private static Value diff(Arguments in) {
    Symbol x = in.symbol(1);
    int n = order(in);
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

  private static int order(Arguments in) {
    return in.has(2) ? in.get(2).natural() : 1;
  }

  private static Value series(Arguments in) {
    Symbol x = in.symbol(1);
    int n = in.get(2).natural();
    return ValueOps.mapSides(in.get(0).value(), e -> PowerSeries.of(e, x, n));
  }

  private static List<Symbol> lettersDividedBy(Arguments in) {
    return Polynomial.symbolsOf(
        in.get(0).sides().stream().map(e -> PowerSeries.divisor(e, in.symbol(1))).toList());
  }
}
