package eliminant.internal.compute.functions;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.internal.compute.model.Roots;
import eliminant.internal.compute.model.Surds;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.CallTex;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.engine.groebner.Consistency;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.SurdChecker;
import eliminant.internal.verify.ideals.IdealChecker;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Square roots, and the functions by which claims of order and claims with hypotheses are decided.
 */
final class RootFunctions {
  /** The polynomials that must vanish, and those that must not. */
  private record Conditions(List<Polynomial> zero, List<Polynomial> nonZero) {}

  private RootFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked(
                Surds.FUNCTION + "(e)", in -> Surds.root(radicand(in)), RootFunctions::checkRoot)
            .with(Trait.KNOWS_ROOTS)
            .with(Trait.TESTED_WHEN_EXPORTED)
            .with(Trait.KEEPS_DENOMINATORS)
            .help(
                "The principal root of a rational number; for anything else, a <<roots,root of either sign>>.",
                "sqrt(8/3)")
            .algorithms("Taking out square factors", "Its square, and the sign of its coefficient")
            .written(call -> call.argument(0).root())
            .key(
                "\\sqrt{e}",
                "the principal root of a rational number; otherwise either root, and a claim holds for both"),
        Builtin.checked(
                "sign(a)",
                in -> ValueOps.of(Surds.sign(real(in))),
                (in, out) -> SurdChecker.sign(real(in), out.integer()))
            .with(Trait.KNOWS_ROOTS)
            .help("−1, 0 or 1, for a real number.", "sign(7/5 - sqrt(2))")
            .algorithms(
                "Newton's method, to ever more digits",
                "Bounds found by bisection, and proved by squaring")
            .written(call -> Tex.call(CallTex.name("sgn"), call.arguments(1))),
        Builtin.checked(
                "solvable(eqs, nonzero)", RootFunctions::solvable, RootFunctions::checkSolvable)
            .with(Trait.KNOWS_ROOTS)
            .help(
                "1 if the equations have a complex solution at which no item of the second list is zero, and otherwise 0. Every letter is an unknown.",
                "solvable([x y = 0, x = 1], [y])")
            .algorithms(
                "A Gröbner basis by F4, with an inverse for each item that must not be zero",
                "A second basis, by Buchberger's algorithm")
            .key(
                "\\operatorname{solvable}(E, N)",
                "1 if the equations $E$ have a complex solution at which nothing in $N$ is zero, and otherwise 0"));
  }

  private static Value radicand(Arguments in) {
    return in.get(0).value() instanceof Value.Surd surd ? surd : ValueOps.of(in.scalar(0));
  }

  private static Evidence checkRoot(Arguments in, Argument out) {
    Value radicand = radicand(in);
    Value.Surd.Term term =
        out.value() instanceof Value.Surd surd && surd.terms().size() == 1
            ? surd.terms().get(0)
            : new Value.Surd.Term(out.scalar(), BigInteger.ONE, List.of());
    Rational square = ValueOps.asScalar(radicand).flatMap(Quotient::asNumber).orElse(null);
    if (square == null) {
      Rejection.unless(
          term.equals(new Value.Surd.Term(Quotient.ONE, BigInteger.ONE, List.of(radicand))),
          "it is not the root of that expression");
      return Evidence.exact("is kept as the root of that expression, with either sign");
    }
    // Other code relies on a surd's being irrational.
    Rejection.unless(
        term.radicands().isEmpty()
            && (!(out.value() instanceof Value.Surd)
                || (square.signum() != 0 && Surds.root(radicand) instanceof Value.Surd)),
        "it is not in its simplest form");
    return SurdChecker.root(
        square,
        term.coefficient().asNumber().orElseThrow(() -> new Rejection("it is not a number")),
        term.number());
  }

  private static Map<BigInteger, Rational> real(Arguments in) {
    return Surds.real(in.get(0).value()).orElseThrow(() -> in.get(0).mustBe("a real number"));
  }

  private static Value solvable(Arguments in) {
    Conditions conditions = conditions(in);
    return ValueOps.of(Consistency.hasSolution(conditions.zero(), conditions.nonZero()) ? 1 : 0);
  }

  private static Evidence checkSolvable(Arguments in, Argument out) {
    Rejection.unless(out.integer() == 0 || out.integer() == 1, "it is neither 0 nor 1");
    Conditions conditions = conditions(in);
    return IdealChecker.consistency(conditions.zero(), conditions.nonZero(), out.integer() == 1);
  }

  /**
   * A square root is one more unknown. That loses nothing for the root of a number, since a change
   * of its sign takes solutions to solutions.
   */
  private static Conditions conditions(Arguments in) {
    Value hidden = ValueOps.of(in.cancelled().stream().map(Quotient::of).toList());
    Roots roots = new Roots(List.of(in.get(0).value(), in.get(1).value(), hidden));
    List<Quotient> zero =
        new ArrayList<>(
            EquationList.of(
                new Argument(roots.lift(in.get(0).value()), in.get(0).role(), 0), List.of()));
    roots.all().forEach(root -> zero.add(root.relation()));
    Set<Polynomial> nonZero = new LinkedHashSet<>(in.cancelled());
    zero.forEach(e -> nonZero.add(e.denominator()));
    for (Quotient e : new Argument(roots.lift(in.get(1).value()), in.get(1).role(), 1).scalars()) {
      nonZero.addAll(List.of(e.denominator(), e.numerator()));
    }
    nonZero.removeIf(f -> f.isConstant() && !f.isZero());
    return new Conditions(zero.stream().map(Quotient::numerator).toList(), List.copyOf(nonZero));
  }
}
