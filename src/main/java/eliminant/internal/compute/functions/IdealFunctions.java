package eliminant.internal.compute.functions;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.CallTex;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.engine.groebner.TermOrder;
import eliminant.internal.engine.systems.Ideal;
import eliminant.internal.engine.systems.Ordering;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.verify.ideals.IdealChecker;
import eliminant.internal.verify.ideals.LeadingChecker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The functions on the ideal of some equations: Gröbner bases, and what is read from them. */
final class IdealFunctions {
  private static final String BASIS = "F4 modulo primes, or exact linear algebra with parameters";
  private static final String BOTH_WAYS =
      "A basis by Buchberger's algorithm, xref:groebner.adoc#check[both ways]";

  private IdealFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked(
                "groebner(eqs, vars[, order])",
                in -> ValueOps.of(ideal(in, 0, 1).basis(in.order(2))),
                (in, out) ->
                    IdealChecker.basis(in.equations(0), in.symbols(1), in.order(2), out.scalars()))
            .takingAsGeneral(in -> in.lettersBesides(1, 0))
            .ordered(in -> new Ordering(in.symbols(1), in.order(2)))
            .help(
                "The reduced Gröbner basis, in the order `lex`, `grlex` or `grevlex` (the default)."
                    + " Its members are monic, and their leading terms ascend.",
                "groebner([x^2 - y, x y - 1], [x, y], lex)")
            .algorithms(BASIS, BOTH_WAYS)
            .written(call -> Tex.call(head("GB", call, 1), call.spread(0)))
            .key(
                "\\operatorname{GB}^{\\text{lex}}_{x,y}(f, g)",
                "the reduced Gröbner basis of $f$ and $g$, in the order named, with $x > y$"),
        Builtin.checked(
                "reduce(e, eqs, vars[, order])",
                in ->
                    in.get(0)
                        .withSides(ideal(in, 1, 2).normalForms(in.get(0).sides(), in.order(3))),
                (in, out) ->
                    IdealChecker.normalForms(
                        in.get(0).sides(),
                        in.equations(1),
                        in.symbols(2),
                        in.order(3),
                        in.get(0).sidesOf(out)))
            .takingAsGeneral(IdealFunctions::parametersOfReduction)
            .ordered(in -> new Ordering(in.symbols(2), in.order(3)))
            .help(
                "The normal form of e modulo the ideal, which is 0 just if e is in it. A"
                    + " denominator is inverted; it is an error if it vanishes at a solution.",
                "reduce(1/w, w^3 - 2, w)")
            .algorithms(
                "Division by the reduced basis",
                "By Buchberger's algorithm: it differs from the input by a member of the ideal,"
                    + " and no term can be reduced")
            .written(
                call ->
                    Tex.call(
                        head("NF", call, 2),
                        List.of(
                            Tex.joined(
                                List.of(call.argument(0), Tex.commas(call.spread(1))), " \\mid "))))
            .key(
                "\\operatorname{NF}^{\\text{lex}}_{x,y}(e \\mid f, g)",
                "the normal form of $e$: its remainder on division by a Gröbner basis of $f$ and"
                    + " $g$, in the order named, with $x > y$"),
        Builtin.checked(
                "leading(f, vars[, order])",
                IdealFunctions::leading,
                (in, out) ->
                    in.get(0)
                        .checkEach(
                            out,
                            (f, found) ->
                                LeadingChecker.check(
                                    f, in.symbols(1), in.order(2), found.scalar())))
            .takingAsNonZero(IdealFunctions::lettersOfLeadingCoefficients)
            .help(
                "The leading term, with its coefficient; for a list, that of each item.",
                "leading(x y^2 + 3x^2, [x, y], lex)")
            .algorithms("Sorting the terms", "Every other term is lower in the order")
            .written(call -> Tex.call(head("LT", call, 1), call.arguments(1)))
            .key(
                "\\operatorname{LT}^{\\text{lex}}_{x,y}(f)",
                "the leading term of $f$, in the order named, with $x > y$"),
        Builtin.checked(
                "saturate(eqs, h, vars)",
                in -> ValueOps.of(ideal(in, 0, 2).saturation(divisor(in)).basis(TermOrder.GREVLEX)),
                (in, out) ->
                    IdealChecker.saturation(
                        in.equations(0),
                        divisor(in),
                        in.symbols(2),
                        TermOrder.GREVLEX,
                        out.scalars()))
            .takingAsGeneral(in -> in.lettersBesides(2, 0, 1))
            .ordered(in -> new Ordering(in.symbols(2), TermOrder.GREVLEX))
            .help(
                "The reduced basis, in `grevlex`, of stem:[I : h^\\infty]: the ideal without the"
                    + " components on which h vanishes.",
                "saturate([x^2 y, x y^2], x, [x, y])")
            .algorithms(BASIS, BOTH_WAYS)
            .written(
                call ->
                    Tex.call(
                        CallTex.name("GB") + CallTex.under(call.letters(2)),
                        List.of(
                            Tex.joined(
                                List.of(generated(call), call.argument(1).power("\\infty")),
                                " : "))))
            .key(
                "\\operatorname{GB}_{x,y}(\\langle f, g \\rangle : h^{\\infty})",
                "the reduced Gröbner basis, in grevlex with $x > y$, of the polynomials that some"
                    + " power of $h$ multiplies into the ideal of $f$ and $g$"),
        Builtin.checked(
                "dimension(eqs, vars)",
                in -> ValueOps.of(ideal(in, 0, 1).dimension()),
                (in, out) -> IdealChecker.dimension(in.equations(0), in.symbols(1), out.integer()))
            .takingAsGeneral(in -> in.lettersBesides(1, 0))
            .help(
                "The dimension of the complex solutions: 0 for finitely many, and −1 for none.",
                "dimension([y - x^2, z - x^3], [x, y, z])")
            .algorithms(
                "The fewest unknowns that meet every leading monomial",
                "The most unknowns that make up no leading monomial, by Buchberger's algorithm")
            .written(
                call ->
                    Tex.prefix(
                        "\\dim", Tex.call("V" + CallTex.under(call.letters(1)), call.spread(0))))
            .key(
                "\\dim V_{x,y}(f, g)",
                "the dimension of the complex solutions in $x$ and $y$; $-1$ if there are none"));
  }

  private static Ideal ideal(Arguments in, int equations, int unknowns) {
    return Ideal.of(in.equations(equations), in.symbols(unknowns));
  }

  /** Its denominator may hold only parameters, and is then a unit. */
  private static Polynomial divisor(Arguments in) {
    if (!Collections.disjoint(in.scalar(1).denominator().symbols(), in.symbols(2))) {
      throw in.get(1).mustBe("a polynomial in the unknowns");
    }
    return in.scalar(1).numerator();
  }

  private static Value leading(Arguments in) {
    return ValueOps.map(in.get(0).value(), new Ordering(in.symbols(1), in.order(2))::leadingTerm);
  }

  private static List<Symbol> lettersOfLeadingCoefficients(Arguments in) {
    return PolynomialSystem.lettersBesides(in.symbols(1), ValueOps.scalarsIn(leading(in)));
  }

  /** The normal form is linear in the letters of a numerator, so it holds for all their values. */
  private static List<Symbol> parametersOfReduction(Arguments in) {
    List<Quotient> values = new ArrayList<>(in.equations(1));
    in.get(0).sides().forEach(e -> values.add(Quotient.of(e.denominator())));
    return PolynomialSystem.lettersBesides(in.symbols(2), values);
  }

  /** A word with the unknowns below it and the order, which is the next argument, above it. */
  private static String head(String word, CallTex call, int unknowns) {
    String order =
        call.has(unknowns + 1) ? call.argument(unknowns + 1).source() : "\\text{grevlex}";
    return CallTex.name(word) + "^{" + order + "}" + CallTex.under(call.letters(unknowns));
  }

  private static Tex generated(CallTex call) {
    return Tex.commas(call.spread(0)).between("\\langle ", "\\rangle ");
  }
}
