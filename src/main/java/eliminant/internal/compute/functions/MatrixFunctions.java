package eliminant.internal.compute.functions;

import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.CallTex;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.verify.MatrixChecker;
import java.util.List;

/** The functions of a matrix. */
final class MatrixFunctions {
  private MatrixFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked(
                "det(M)",
                in -> ValueOps.of(in.matrix(0).determinant()),
                (in, out) -> MatrixChecker.determinant(in.matrix(0), out.scalar()))
            .with(Trait.KEEPS_DENOMINATORS)
            .help("The determinant.", "det([[a, b], [c, d]])")
            .algorithms(
                "Expansion in minors, Gaussian elimination modulo primes, or Bareiss's " + "method",
                "Berkowitz's method when exact; otherwise reduction to Hessenberg form")
            .written(call -> Tex.prefix("\\det", call.argument(0))),
        Builtin.plain("trace(M)", in -> ValueOps.of(in.matrix(0).trace()))
            .with(Trait.KEEPS_DENOMINATORS)
            .help("The trace.", "trace([[a, b], [c, d]])")
            .written(call -> Tex.prefix(CallTex.name("tr"), call.argument(0))),
        Builtin.plain("transpose(M)", in -> ValueOps.of(in.matrix(0).transpose()))
            .with(Trait.KEEPS_DENOMINATORS)
            .help("The transpose.", "transpose([[1, 2]])")
            .written(call -> call.argument(0).power("\\mathsf{T}"))
            .key("M^{\\mathsf{T}}", "the transpose of $M$"),
        Builtin.checked(
                "rank(M)",
                in -> ValueOps.of(in.matrix(0).rank()),
                (in, out) -> MatrixChecker.rank(in.matrix(0), out.integer()))
            .takingAsGeneral(in -> ValueOps.symbolsIn(in.get(0).value()))
            .help("The rank.", "rank([[1, 2], [2, 4]])")
            .algorithms(
                "Gaussian elimination at a point, modulo a prime",
                "Another point, which proves a full rank; a lower one is exact if the non-zero"
                    + " eigenvalues of stem:[MM^{\\mathsf T}] can be counted")
            .written(call -> Tex.prefix(CallTex.name("rank"), call.argument(0))),
        Builtin.checked(
                "charpoly(M, t)",
                in -> ValueOps.of(in.matrix(0).characteristicPolynomial(in.symbol(1))),
                (in, out) ->
                    MatrixChecker.characteristicPolynomial(
                        in.matrix(0), in.symbol(1), out.scalar()))
            .with(Trait.KEEPS_DENOMINATORS)
            .help("stem:[\\det(tI - M)]", "charpoly([[1, 2], [3, 4]], t)")
            .algorithms(
                "Expansion in minors, Gaussian elimination modulo primes, or Bareiss's " + "method",
                "Berkowitz's method when exact; otherwise reduction to Hessenberg form")
            .written(CallTex::characteristic));
  }
}
