package eliminant.internal.compute.functions;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.elimination.Discriminant;
import eliminant.elimination.Hioux;
import eliminant.elimination.Laurent;
import eliminant.elimination.Resultant;
import eliminant.elimination.Subresultant;
import eliminant.elimination.Sylvester;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.CallTex;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.verify.DiscriminantChecker;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.HiouxChecker;
import eliminant.internal.verify.ResultantChecker;
import eliminant.internal.verify.SubresultantChecker;
import eliminant.internal.verify.SylvesterChecker;
import eliminant.internal.verify.TermGroups;
import eliminant.internal.verify.systems.LaurentChecker;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The functions that eliminate one unknown from two polynomials, Hioux's among them. */
final class ResultantFunctions {
  private static final List<String> IDENTITY = List.of("R", "V", "F", "G");

  private ResultantFunctions() {}

  static List<Builtin> all() {
    return List.of(
        ofPair(
                "sylvester(f, g, x)",
                in -> ValueOps.of(Sylvester.matrix(in.scalar(0), in.scalar(1), in.symbol(2))),
                (in, out) ->
                    SylvesterChecker.check(in.scalar(0), in.scalar(1), in.symbol(2), out.matrix()))
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help(
                "Sylvester's matrix, with the rows of f first and powers in descending " + "order.",
                "sylvester(x^2 - y, 2x - 1, x)")
            .algorithms(
                "Placing the coefficients", "The multiples of the two polynomials, multiplied out")
            .written(call -> call.inLetter(CallTex.name("Syl")))
            .key(
                "\\operatorname{Syl}_x(f, g)",
                "Sylvester’s matrix of $f$ and $g$ in $x$, the rows of $f$ first"),
        Builtin.checked(
                "resultant(f, g, x) or resultant(polys, vars)",
                in -> ValueOps.of(Resultant.of(polynomials(in), unknowns(in))),
                (in, out) -> ResultantChecker.check(polynomials(in), unknowns(in), out.scalar()))
            .takingAsNonZero(ResultantFunctions::highestLetters)
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help(
                "Its determinant, stem:[a_m^n \\prod g(\\xi)] over the roots stem:[\\xi] of f."
                    + " It is 0 if f or g is 0, and otherwise 1 if neither contains x. With lists"
                    + " of n + 1 polynomials and n unknowns, it is"
                    + " xref:elimination.adoc#macaulay[Macaulay's resultant].",
                "resultant(x^2 - y, 2x - 1, x)")
            .algorithms(
                "Euclid's algorithm modulo primes, or the minors of Hioux's Δ; in several unknowns,"
                    + " Jouanolou's matrix",
                "The determinant of Sylvester's matrix; in several unknowns, of Macaulay's")
            .written(
                call ->
                    call.inputs().size() == 2
                        ? call.ofSystem("Res")
                        : call.inLetter(CallTex.name("Res")))
            .key(
                "\\operatorname{Res}_x(f, g)",
                "the resultant of $f$ and $g$ in $x$: the determinant of Sylvester’s matrix; in"
                    + " several unknowns, Macaulay’s resultant"),
        ofPair(
                "subresultant(f, g, x, j)",
                in ->
                    ValueOps.of(
                        Subresultant.of(in.scalar(0), in.scalar(1), in.symbol(2), in.integer(3))),
                (in, out) ->
                    SubresultantChecker.check(
                        in.scalar(0), in.scalar(1), in.symbol(2), in.integer(3), out.scalar()))
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help(
                "The determinantal subresultant polynomial, for stem:[0 \\le j < \\min(m, "
                    + "n)].",
                "subresultant(x^3 + y, x^2 - 2, x, 1)")
            .algorithms(
                "One minor of Sylvester's matrix for each coefficient",
                "One determinant whose last column contains whole polynomials")
            .written(
                call ->
                    call.inLetter(
                        CallTex.name("Sres") + "^{(" + call.argument(3).source() + ")}", 2))
            .key("\\operatorname{Sres}^{(j)}_x(f, g)", "the subresultant polynomial of index $j$"),
        Builtin.checked(
                "discriminant(f, x)",
                in -> ValueOps.of(Discriminant.of(in.scalar(0), in.symbol(1))),
                (in, out) -> DiscriminantChecker.check(in.scalar(0), in.symbol(1), out.scalar()))
            .takingAsNonZero(in -> in.leadingLetters(in.symbol(1), 0))
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help(
                "stem:[(-1)^{m(m-1)/2} \\operatorname{Res}(f, f') / a_m], for stem:[m \\ge "
                    + "1].",
                "discriminant(x^2 + p x + q, x)")
            .algorithms(
                "Euclid's algorithm modulo primes, or the minors of Hioux's Δ",
                "The determinant of Sylvester's matrix")
            .written(call -> call.inLetter(CallTex.name("Disc")))
            .key("\\operatorname{Disc}_x(f)", "the discriminant of $f$ in $x$"),
        ofPair(
                "bezout(f, g, x)",
                in -> ValueOps.of(hioux(in).matrix()),
                (in, out) ->
                    HiouxChecker.matrix(in.scalar(0), in.scalar(1), in.symbol(2), out.matrix()))
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help(
                "Hioux's matrix C, of order stem:[m \\ge n]. Row k contains the coefficients"
                    + " of stem:[f g_k - g f_k], in ascending powers. Its determinant is "
                    + "stem:[(-1)^{m(m+1)/2} a_m^{m-n} \\operatorname{Res}(f, g)].",
                "bezout(x^2 - y, 2x - 1, x)")
            .algorithms("Hioux's recurrence (5), and symmetry", "His identity (k), multiplied out")
            .written(call -> call.inLetter(CallTex.name("Bez")))
            .key(
                "\\operatorname{Bez}_x(f, g)",
                "Bézout’s matrix of $f$ and $g$ in $x$: row $k$ holds the coefficients of "
                    + "$f g_k - g f_k$, powers ascending"),
        ofPair(
                "bezout_reduced(f, g, x)",
                in -> ValueOps.of(hioux(in).reducedMatrix()),
                (in, out) ->
                    HiouxChecker.reducedMatrix(
                        in.scalar(0), in.scalar(1), in.symbol(2), out.matrix()))
            .help(
                "The matrix of Hioux's determinant Δ, which is C except that each row "
                    + "stem:[k \\ge n] is replaced by stem:[x^{m-1-k} g].",
                "bezout_reduced(x^3 + y, x - 2, x)")
            .algorithms("Hioux's recurrence (5), and symmetry", "His identity (k), multiplied out")
            .written(call -> call.inLetter(CallTex.name("Bez") + "^{\\mathrm{red}}"))
            .key(
                "\\operatorname{Bez}^{\\mathrm{red}}_x(f, g)",
                "Bézout’s matrix, with each row $k \\ge n$ replaced by $x^{m-1-k} g$, where "
                    + "$m$ and $n$ are the degrees"),
        ofPair(
                "bezout_identity(f, g, x, p)",
                ResultantFunctions::identity,
                ResultantFunctions::checkIdentity)
            .with(Trait.NUMBERED_PARTS)
            .help(
                "For stem:[0 \\le p < m], a record of Hioux's stem:[R_p, V_p, F_p, G_p] as "
                    + "`.R`, `.V`, `.F`, `.G`, with stem:[V = fG - gF].",
                "bezout_identity(x^3 + y, x^2 - 2, x, 1)")
            .algorithms(
                "His minors",
                "The same minors of the checker's own matrix, by a second method; and "
                    + "stem:[V = fG - gF]")
            .written(CallTex::identity)
            .key(
                "R_p, V_p, F_p, G_p",
                "the minor of Bézout’s matrix, and the polynomials in $V_p = f G_p - g F_p$"),
        ofPair(
                "common_root(f, g, x)",
                in -> ValueOps.of(hioux(in).commonRoot()),
                (in, out) ->
                    HiouxChecker.commonRoot(in.scalar(0), in.scalar(1), in.symbol(2), out.scalar()))
            .with(Trait.ONE_COMMON_ROOT)
            .help(
                "The common root, where there is exactly one, from Hioux's adjoint equation"
                    + " stem:[x = R'/R_1]. With parameters, the formula is valid where the "
                    + "resultant vanishes and stem:[R_1] does not, and the page notes that limit."
                    + " It is an error if that never happens, as when the resultant is a non-zero"
                    + " number.",
                "common_root(x^2 - 4, x^2 - 5x + 6, x)")
            .algorithms(
                "His minors",
                "The same minors of the checker's own matrix, by a second method; and "
                    + "stem:[V = fG - gF]")
            .written(call -> call.inLetter(CallTex.name("root")))
            .key(
                "\\operatorname{root}_x(f, g)",
                "the common root of $f$ and $g$, where they have just one"),
        Builtin.checked(
                "remainders(f, g, x)",
                in -> ValueOps.of(Laurent.remainders(in.scalar(0), in.scalar(1), in.symbol(2))),
                (in, result) ->
                    LaurentChecker.remainders(
                        in.scalar(0), in.scalar(1), in.symbol(2), result.matrix()))
            .takingAsNonZero(in -> in.leadingLetters(in.symbol(2), 1))
            .help(
                "The matrix of Laurent's equations (2). Row i contains the coefficients of "
                    + "stem:[x^i f] modulo g, in ascending powers, for stem:[0 \\le i < n].",
                "remainders(x + y, x^2 - 2, x)")
            .written(call -> call.inLetter(CallTex.name("remainders")))
            .key(
                "\\operatorname{remainders}_x(f, g)",
                "the matrix whose row $i$ holds the remainder of $x^i f$ by $g$, powers "
                    + "ascending"));
  }

  /** A function whose first three arguments are f, g and x. */
  private static Builtin ofPair(
      String signature, Function<Arguments, Value> method, Builtin.Checker checker) {
    return Builtin.checked(signature, method, checker)
        .takingAsNonZero(in -> in.leadingLetters(in.symbol(2), 0, 1));
  }

  private static List<Quotient> polynomials(Arguments in) {
    if (in.has(2)) {
      return List.of(in.scalar(0), in.scalar(1));
    }
    if (!in.get(0).isList()) {
      throw new AlgebraException(
          "resultant takes 3 arguments, not 2, unless the first is a list",
          "write resultant(f, g, x), or resultant([f, g, h], [x, y]) for several unknowns");
    }
    return in.scalars(0);
  }

  private static List<Symbol> unknowns(Arguments in) {
    return in.has(2) ? List.of(in.symbol(2)) : in.symbols(1);
  }

  /** The letters of the terms of highest degree. The result holds where the degrees do. */
  private static List<Symbol> highestLetters(Arguments in) {
    if (in.has(2)) {
      return in.leadingLetters(in.symbol(2), 0, 1);
    }
    List<Symbol> unknowns = unknowns(in);
    List<Quotient> parts = new ArrayList<>();
    for (Quotient f : polynomials(in)) {
      int degree = f.numerator().degree(unknowns);
      List<Quotient> highest = new ArrayList<>();
      TermGroups.numerators(f.numerator(), unknowns)
          .forEach(
              (exponents, above) -> {
                if (exponents.stream().mapToInt(e -> e).sum() == degree) {
                  highest.add(Quotient.of(above, f.denominator()));
                }
              });
      if (highest.stream().noneMatch(c -> c.asNumber().isPresent())) {
        parts.addAll(highest);
      }
    }
    return PolynomialSystem.lettersBesides(unknowns, parts);
  }

  private static Hioux hioux(Arguments in) {
    return Hioux.of(in.scalar(0), in.scalar(1), in.symbol(2));
  }

  private static Value identity(Arguments in) {
    Hioux.Identity identity = hioux(in).identity(in.integer(3));
    return ValueOps.fields(
        IDENTITY,
        Stream.of(identity.minor(), identity.v(), identity.f(), identity.g())
            .map(ValueOps::of)
            .toList());
  }

  private static Evidence checkIdentity(Arguments in, Argument out) {
    List<Quotient> parts = out.fields(IDENTITY).stream().map(Argument::scalar).toList();
    return HiouxChecker.identity(
        in.scalar(0),
        in.scalar(1),
        in.symbol(2),
        in.integer(3),
        parts.get(0),
        parts.get(1),
        parts.get(2),
        parts.get(3));
  }
}
