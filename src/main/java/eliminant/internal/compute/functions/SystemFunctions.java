package eliminant.internal.compute.functions;

import eliminant.algebra.Quotient;
import eliminant.elimination.Elimination;
import eliminant.elimination.Laurent;
import eliminant.elimination.Liouville;
import eliminant.elimination.Solver;
import eliminant.elimination.SymmetricFunctions;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.engine.groebner.TermOrder;
import eliminant.internal.engine.systems.Ordering;
import eliminant.internal.verify.ideals.EliminationChecker;
import eliminant.internal.verify.systems.LaurentChecker;
import eliminant.internal.verify.systems.LiouvilleChecker;
import eliminant.internal.verify.systems.SolutionsChecker;
import eliminant.internal.verify.systems.SymmetricChecker;
import java.util.List;

/** The functions on systems of equations. */
final class SystemFunctions {
  private static final String PRODUCT =
      "the product over the complex solutions, each counted with its "
          + "multiplicity; an index $i$ marks the value at a solution";

  private SystemFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked(
                "eliminate(eqs, vars)",
                in ->
                    ValueOps.of(
                        Elimination.of(in.equations(0), in.symbols(1)).stream()
                            .map(Quotient::of)
                            .toList()),
                (in, result) ->
                    EliminationChecker.check(
                        in.equations(0),
                        in.symbols(1),
                        result.items().stream().map(Argument::polynomial).toList()))
            .with(Trait.SIGNED_BY_CONVENTION)
            .ordered(in -> new Ordering(in.lettersBesides(1, 0), TermOrder.GREVLEX))
            .help(
                "The polynomials in the other letters that must vanish for a solution to "
                    + "exist.",
                "eliminate([x = t^2, y = t^3], t)")
            .written(call -> call.ofSystem("elim"))
            .key(
                "\\operatorname{elim}_{t}(f, g)",
                "the polynomials free of $t$ that must vanish when the equations hold, as a"
                    + " reduced Gröbner basis; none if there is no condition, and 1 if there is "
                    + "no solution"),
        Builtin.checked(
                "norm(h, eqs, vars)",
                in ->
                    ValueOps.of(
                        SymmetricFunctions.norm(in.scalar(0), in.equations(1), in.symbols(2))),
                (in, result) ->
                    SymmetricChecker.norm(
                        in.scalar(0), in.equations(1), in.symbols(2), result.scalar()))
            .takingAsGeneral(in -> in.lettersBesides(2, 0, 1))
            .help(
                "stem:[\\prod h] over the solutions: Laurent's resultant S.",
                "norm(x + 7, [x^2 + y^2 = 5, x y = 2], [x, y])")
            .written(call -> call.system().overSolutions("\\prod", 1, call.argument(0)))
            .key("\\prod_{f=g=0}", PRODUCT),
        Builtin.checked(
                "symmetric_sum(h, eqs, vars)",
                in ->
                    ValueOps.of(
                        SymmetricFunctions.sum(in.scalar(0), in.equations(1), in.symbols(2))),
                (in, result) ->
                    SymmetricChecker.sum(
                        in.scalar(0), in.equations(1), in.symbols(2), result.scalar()))
            .takingAsGeneral(in -> in.lettersBesides(2, 0, 1))
            .help(
                "stem:[\\sum h] over the solutions.",
                "symmetric_sum(x^4, [x^2 + y^2 = 5, x y = 2], [x, y])")
            .written(call -> call.system().overSolutions("\\sum", 1, call.argument(0)))
            .key(
                "\\sum_{f=g=0}",
                "the sum over the complex solutions, each counted with its multiplicity"),
        Builtin.checked(
                "final_equation(h, eqs, vars, t)",
                in ->
                    ValueOps.of(
                        SymmetricFunctions.finalEquation(
                            in.scalar(0), in.equations(1), in.symbols(2), in.symbol(3))),
                (in, result) ->
                    SymmetricChecker.finalEquation(
                        in.scalar(0),
                        in.equations(1),
                        in.symbols(2),
                        in.symbol(3),
                        result.scalar()))
            .takingAsGeneral(in -> in.lettersBesides(2, 0, 1))
            .help(
                "stem:[\\prod (t - h)] over the solutions.",
                "final_equation(x, [x^2 + y^2 = 5, x y = 2], [x, y], t)")
            .written(call -> call.system().finalEquation())
            .key("\\prod_{f=g=0}", PRODUCT),
        Builtin.checked(
                "laurent_matrix(h, eqs, vars)",
                in -> ValueOps.of(Laurent.matrix(in.scalar(0), in.equations(1), in.symbols(2))),
                (in, result) ->
                    LaurentChecker.matrix(
                        in.scalar(0), in.equations(1), in.symbols(2), result.matrix()))
            .takingAsGeneral(in -> in.lettersBesides(2, 0, 1))
            .help(
                "The matrix of Laurent's equations (5). Row i contains the coefficients of "
                    + "stem:[y^i h] as a polynomial in the last unknown y, modulo its final "
                    + "equation.",
                "laurent_matrix(x, [x = 2y, y^2 = 3], [x, y])")
            .written(call -> call.system().multiplication())
            .key(
                "\\operatorname{Mult}_{x,y}(h;\\ f, g)",
                "the matrix whose row $i$ holds $y^i h$, reduced to a polynomial in $y$ by "
                    + "the equations"),
        Builtin.checked(
                "liouville(eqs, vars, t, indeterminates)",
                in ->
                    ValueOps.of(
                        Liouville.psi(in.equations(0), in.symbols(1), in.symbol(2), in.symbols(3))),
                (in, result) ->
                    LiouvilleChecker.psi(
                        in.equations(0),
                        in.symbols(1),
                        in.symbol(2),
                        in.symbols(3),
                        result.scalar()))
            .takingAsGeneral(in -> in.lettersBesides(1, 0))
            .help(
                "With `+[alpha, beta]+`, stem:[\\psi = \\prod (t - x - \\alpha y - \\beta z)] "
                    + "over the solutions. It is monic and has no extraneous factor.",
                "liouville([x^2 = 2, y = x], [x, y], t, [alpha])")
            .written(call -> call.system().liouville())
            .key("\\prod_{f=g=0}", PRODUCT),
        Builtin.checked(
                "liouville_coordinates(eqs, vars)",
                in -> ValueOps.of(Liouville.coordinates(in.equations(0), in.symbols(1))),
                (in, result) ->
                    LiouvilleChecker.coordinates(in.equations(0), in.symbols(1), result.scalars()))
            .takingAsGeneral(in -> in.lettersBesides(1, 0))
            .help(
                "The unknowns after the first, each as stem:[-\\psi_1(x)/\\psi'(x)].",
                "liouville_coordinates([x^2 + y^2 = 5, x y = 2], [x, y])")
            .written(call -> call.ofSystem("coord"))
            .key(
                "\\operatorname{coord}_{x,y}(f, g)",
                "the other unknowns of a solution, as functions of the first"),
        Builtin.checked(
                "solve(eqs, vars)",
                in -> new Value.Solved(Solver.solve(in.equations(0), in.symbols(1))),
                (in, result) ->
                    SolutionsChecker.check(in.equations(0), in.symbols(1), result.solutions()))
            .takingAsGeneral(in -> in.lettersBesides(1, 0))
            .help(
                "An exact parametrisation, and a table of the solutions in which every "
                    + "digit is guaranteed.",
                "solve([x^2 + y^2 = 5, x y = 2], [x, y])")
            .written(call -> call.system().solutionSet()));
  }
}
