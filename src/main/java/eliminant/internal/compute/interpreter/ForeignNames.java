package eliminant.internal.compute.interpreter;

import eliminant.internal.compute.functions.Functions;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What to write for the names of Mathematica, Maple, SymPy, Sage, Maxima, PARI/GP and Singular. */
final class ForeignNames {
  static final String IMAGINARY_UNIT = "for the imaginary unit, write sqrt(-1)";

  /** Names, in lower case and without underscores, and then a function's name or a hint. */
  private static final String TABLE =
      """
      determinant matdet: det
      tr mattrace: trace
      mattranspose: transpose
      matrixrank matrank: rank
      characteristicpolynomial: charpoly
      polresultant res: resultant
      discrim disc poldisc: discriminant
      sylvestermatrix polsylvestermatrix: sylvester
      bezoutmatrix: bezout
      subresultants subresultantpolynomials: subresultant
      polynomialgcd: gcd
      polynomialquotient quotient div: quo
      polynomialremainder polynomialmod remainder mod reduce: rem
      factorize factorise: factor
      factorlist: factors
      numer num: numerator
      denom: denominator
      derivative deriv differentiate: diff
      coefficient coeffs coefficientlist polcoef polcoeff lcoeff lc leadcoef: coeff
      exponent deg poldegree totaldegree hipow: degree
      subst substitute substvec replaceall eval ev: subs
      nsolve fsolve solveset linsolve nonlinsolve algsys findroot: solve
      roots nroots polroots realroots: solve
      groebner groebnerbasis gbasis std eliminationideal: eliminate
      contourplot implicitplot plotimplicit: plot
      expand expandall simplify fullsimplify cancel normal together ratsimp collect: \
      leave it out: every value is kept expanded and in lowest terms
      poly polynomial sympify symbol symbols var integer: \
      leave it out: write the polynomial as it is; a letter needs no declaration
      eq equal equals: \
      write an equation as f = g, and claim an equality with check f == g
      ne unequal: to claim that two values differ, write refute a == b
      true false and or not if: there are no truth values; make a claim with check or refute
      lcm polynomiallcm: write f*g/gcd(f, g)
      rational fraction frac: write a fraction with /, as in 1/2
      pow power: write a power with ^, as in x^2
      matrix mat: a matrix is a list of rows: [[1, 2], [3, 4]]
      list vector ideal: a list is written in square brackets: [a, b]
      cbrt surd root rootof: \
      name the root and give its equation: check r^6 == 4 given r^3 = 2
      re im conjugate conj complex: \
      there is no such operation; the imaginary unit is sqrt(-1)
      exp log ln sin cos tan sinh cosh tanh asin acos atan arcsin arccos arctan abs floor oo \
      infinity: values are rational functions with rational coefficients
      evalf numeric float: values are exact; solve(eqs, vars) gives the digits of solutions
      add total: sum
      prod mul: product
      len size nops: length
      sgn signum: sign
      seq range table: write a range as 1..n, and a list as [k^2 for k in 1..n]
      integrate int integral limit series taylor apart: there is no such operation in this language
      """;

  private static final Map<String, String> ADVICE = new HashMap<>();

  static {
    for (String row : TABLE.split("\n", 0)) {
      int colon = row.indexOf(": ");
      for (String name : row.substring(0, colon).split(" ", 0)) {
        ADVICE.put(name, row.substring(colon + 2));
      }
    }
  }

  private ForeignNames() {}

  /** The hint for such a name, or for one of our own functions written with capitals. */
  static Optional<String> hint(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace("_", "");
    String advice = ADVICE.getOrDefault(plain, plain);
    return advice.contains(" ")
        ? Optional.of(advice)
        : Functions.named(advice).map(function -> "write " + function.signature());
  }

  /** The hint for a letter that is a function in other systems. */
  static Optional<String> forLetter(String letter) {
    return switch (letter) {
      case "D" -> hint("diff");
      case "N" -> hint("numeric");
      case "S" -> Optional.of("leave it out: every number is exact, as in 1/2");
      case "gamma", "Gamma", "zeta" -> hint("exp");
      default -> Optional.empty();
    };
  }
}
