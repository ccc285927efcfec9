package eliminant.internal.compute.functions;

import eliminant.algebra.Matrix;
import eliminant.algebra.internal.GaussJordan;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.CallTex;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.verify.MatrixChecker;
import eliminant.internal.verify.plain.LinearChecker;
import java.util.List;

/** The functions of a matrix. */
final class MatrixFunctions {
  private static final String DETERMINANT =
      "Expansion in minors, Gaussian elimination modulo primes, or Bareiss's method";
  private static final String DETERMINANT_CHECK =
      "Berkowitz's method when exact; otherwise reduction to Hessenberg form";

  private MatrixFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked(
                "det(M)",
                in -> ValueOps.of(in.matrix(0).determinant()),
                (in, out) -> MatrixChecker.determinant(in.matrix(0), out.scalar()))
            .with(Trait.KEEPS_DENOMINATORS)
            .with(Trait.TAKES_ROOTS)
            .help("The determinant.", "det([[a, b], [c, d]])")
            .algorithms(DETERMINANT, DETERMINANT_CHECK)
            .written(call -> Tex.prefix("\\det", call.argument(0))),
        Builtin.checked(
                "trace(M)",
                in -> ValueOps.of(in.matrix(0).trace()),
                (in, out) -> LinearChecker.trace(in.matrix(0), out.scalar()))
            .algorithms("The arithmetic of matrices", "The entries, read one at a time")
            .with(Trait.KEEPS_DENOMINATORS)
            .with(Trait.TAKES_ROOTS)
            .help("The trace.", "trace([[a, b], [c, d]])")
            .written(call -> Tex.prefix(CallTex.name("tr"), call.argument(0))),
        Builtin.checked(
                "transpose(M)",
                in -> ValueOps.of(in.matrix(0).transpose()),
                (in, out) -> LinearChecker.transpose(in.matrix(0), out.matrix()))
            .algorithms("The arithmetic of matrices", "The entries, read one at a time")
            .with(Trait.KEEPS_DENOMINATORS)
            .with(Trait.TAKES_ROOTS)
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
            .with(Trait.TAKES_ROOTS)
            .help("stem:[\\det(tI - M)]", "charpoly([[1, 2], [3, 4]], t)")
            .algorithms(DETERMINANT, DETERMINANT_CHECK)
            .written(CallTex::characteristic),
        Builtin.checked(
                "minor(M, i, j)",
                MatrixFunctions::minor,
                (in, out) ->
                    LinearChecker.minor(in.matrix(0), place(in, 1), place(in, 2), out.scalar()))
            .with(Trait.KEEPS_DENOMINATORS)
            .with(Trait.TAKES_ROOTS)
            .help(
                "The determinant without row i and column j, counted from 0. It has no sign of a cofactor.",
                "minor([[1, 2], [3, 4]], 0, 1)")
            .algorithms(DETERMINANT, DETERMINANT_CHECK)
            .written(
                call ->
                    Tex.call(
                        CallTex.name("minor")
                            + CallTex.under(Tex.joined(call.arguments(3).subList(1, 3), ",")),
                        call.arguments(1)))
            .key(
                "\\operatorname{minor}_{i,j}(M)",
                "the determinant of $M$ without row $i$ and column $j$, counted from 0"),
        Builtin.checked(
                "inverse(M)",
                MatrixFunctions::inverse,
                (in, out) -> LinearChecker.inverse(in.matrix(0), out.matrix()))
            .with(Trait.KEEPS_DENOMINATORS)
            .with(Trait.TAKES_ROOTS_OF_NUMBERS)
            .help(
                "The inverse. It is an error if the determinant is 0.", "inverse([[1, t], [0, 1]])")
            .algorithms(
                "Fraction-free Gauss–Jordan elimination", "Times the matrix, it gives the identity")
            .written(call -> call.argument(0).power("-1")),
        Builtin.checked(
                "kernel(M)",
                in -> ValueOps.of(GaussJordan.kernel(in.matrix(0))),
                (in, out) -> LinearChecker.kernel(in.matrix(0), out.matrix()))
            .takingAsGeneral(in -> ValueOps.symbolsIn(in.get(0).value()))
            .help(
                "A basis of the vectors v with stem:[Mv = 0], as a list. Each ends in a 1, at a place where the others are 0.",
                "kernel([[1, 2], [2, 4]])")
            .algorithms(
                "Fraction-free Gauss–Jordan elimination",
                "The matrix sends each vector to 0, and their number agrees with the check of `rank`")
            .written(call -> Tex.prefix("\\ker", call.argument(0)))
            .key("\\ker M", "a basis of the vectors $v$ with $Mv = 0$, one in each row"));
  }

  private static Value minor(Arguments in) {
    Matrix matrix = square(in);
    int row = place(in, 1);
    int column = place(in, 2);
    int n = matrix.height() - 1;
    return ValueOps.of(
        Matrix.of(n, n, (i, j) -> matrix.get(i < row ? i : i + 1, j < column ? j : j + 1))
            .determinant());
  }

  /** A row or a column of the square matrix. */
  private static int place(Arguments in, int position) {
    int n = square(in).height();
    int place = in.integer(position);
    if (place < 0 || place >= n) {
      throw n == 0
          ? in.get(0).refusal("an empty matrix has no minors", null)
          : in.get(position).mustBe("from 0 to " + (n - 1));
    }
    return place;
  }

  private static Value inverse(Arguments in) {
    return ValueOps.of(
        GaussJordan.inverse(square(in))
            .orElseThrow(
                () ->
                    in.get(0)
                        .refusal(
                            "this matrix has no inverse, since its determinant is 0",
                            "kernel(M) gives the vectors that it sends to 0")));
  }

  private static Matrix square(Arguments in) {
    Matrix matrix = in.matrix(0);
    if (matrix.height() != matrix.width()) {
      throw in.get(0).mustBe("a square matrix");
    }
    return matrix;
  }
}
