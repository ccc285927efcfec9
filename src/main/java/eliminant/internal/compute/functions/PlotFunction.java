package eliminant.internal.compute.functions;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.elimination.Solver;
import eliminant.internal.compute.model.Roots;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.engine.systems.PolynomialSystem;
import eliminant.internal.support.fault.Count;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.systems.SolutionsChecker;
import java.util.List;

/** The function that draws curves. */
final class PlotFunction {
  /** Drawing holds a curve as a dense table, which at this degree has a million entries. */
  private static final int HIGHEST_DEGREE_DRAWN = 1000;

  private PlotFunction() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked("plot(curves, vars[, figure])", PlotFunction::plot, PlotFunction::checkPlot)
            .with(Trait.KNOWS_ROOTS)
            .help(
                "The real curves in two unknowns, and their intersections. A xref:systems.adoc#figures[figure] adds a window, points and segments.",
                "plot([x^2 + y^2 = 5, x y = 2], [x, y])")
            .written(call -> call.ofSystem("plot")));
  }

  private static Value plot(Arguments in) {
    List<Quotient> curves = curves(in);
    List<Symbol> axes = in.symbols(1);
    if (curves.size() > 1) {
      requireNoCommonComponent(in.equations(0), in.get(0));
    }
    Solutions common = curves.size() < 2 ? none(axes) : Solver.solve(in.equations(0), axes);
    return new Value.Plot(curves, axes.get(0), axes.get(1), common);
  }

  /** The solver would refuse such curves too, but with advice that suits no plot. */
  private static void requireNoCommonComponent(List<Quotient> curves, Argument given) {
    Polynomial shared =
        curves.stream().map(Quotient::numerator).reduce(Polynomial::gcd).orElseThrow();
    if (!shared.isConstant()) {
      String factor = ValuePhrases.describe(ValueOps.of(Quotient.of(shared)));
      throw given.refusal(
          "the curves have a common factor, " + factor + ", so they meet in infinitely many points",
          "divide that factor out, or plot their product as one curve");
    }
  }

  private static Evidence checkPlot(Arguments in, Argument result) {
    List<Quotient> curves = curves(in);
    List<Symbol> axes = in.symbols(1);
    Value.Plot plot = result.plot();
    Rejection.unless(
        plot.curves().equals(curves) && List.of(plot.x(), plot.y()).equals(axes),
        "it shows other curves or axes");
    if (curves.size() > 1) {
      return SolutionsChecker.check(in.equations(0), axes, plot.intersections());
    }
    Rejection.unless(plot.intersections().equals(none(axes)), "one curve has no intersections");
    return Evidence.exact("holds the curve given and marks no point; the drawing is not checked");
  }

  /** The curves of a plot; refuses what cannot be drawn in a plane. */
  private static List<Quotient> curves(Arguments in) {
    if (Roots.occurIn(List.of(in.get(0).value()))) {
      throw in.get(0)
          .refusal(
              "cannot plot a curve that has a square root", "square it away, as in y^2 = 2x^2");
    }
    // A cancelled denominator takes only some points out of a curve, and is no part of its value.
    List<Quotient> curves = EquationList.of(in.get(0), List.of());
    List<Symbol> axes = in.symbols(1);
    if (axes.size() != 2) {
      throw in.get(1).refusal("a plot needs two unknowns, not " + axes.size(), "write [x, y]");
    }
    List<Symbol> parameters = PolynomialSystem.lettersBesides(axes, curves);
    if (!parameters.isEmpty()) {
      throw in.get(0)
          .refusal(
              "cannot plot a curve that depends on " + parameters.get(0),
              "give " + parameters.get(0) + " a value with subs");
    }
    FigureOptions figure = FigureOptions.of(in);
    if (curves.isEmpty() && figure.points().isEmpty() && figure.segments().isEmpty()) {
      throw in.get(0).refusal("a plot needs at least one curve", null);
    }
    for (Quotient curve : curves) {
      if (curve.numerator().isConstant()) {
        throw in.get(0)
            .refusal(ValuePhrases.describe(ValueOps.of(curve)) + " is not a curve", null);
      }
      if (curve.numerator().degree(axes) > HIGHEST_DEGREE_DRAWN) {
        throw in.get(0)
            .refusal(
                "the degree of a curve exceeds the limit of " + Count.of(HIGHEST_DEGREE_DRAWN),
                "solve(eqs, vars) gives the intersections without drawing them");
      }
    }
    return curves;
  }

  private static Solutions none(List<Symbol> axes) {
    Symbol t = axes.contains(Symbol.of("t")) ? Symbol.fresh(axes) : Symbol.of("t");
    return new Solutions(axes, List.of(Rational.ONE, Rational.ZERO), t, List.of(), List.of());
  }
}
