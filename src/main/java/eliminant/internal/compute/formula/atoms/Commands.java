package eliminant.internal.compute.formula.atoms;

import eliminant.algebra.Symbol;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The commands and characters that a checked formula may hold. Any other is refused. */
final class Commands {
  /** They change the size, the style or the numbering, and print nothing. */
  static final Set<String> SILENT =
      named(
          """
          displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits notag nonumber
          allowbreak nobreak relax mathstrut strut ! negthinspace negmedspace negthickspace
          big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm biggm Biggm
          tiny scriptsize footnotesize small normalsize large Large""");

  /** They print nothing of their one argument. */
  static final Set<String> SKIPPING = named("color label tag phantom hphantom vphantom");

  /** They print their one argument as it is. */
  static final Set<String> WRAPPING =
      named("boxed mathopen mathclose mathbin mathrel mathord mathop mathinner smash mathnormal");

  static final Set<String> WORDS = named("text textrm textit textup mathrm mathsf operatorname");

  static final Set<String> FRACTIONS = named("frac dfrac tfrac cfrac");
  static final Set<String> BINOMIALS = named("binom dbinom tbinom");

  /** The operators that TeX prints as upright words. */
  static final Set<String> OPERATORS =
      named(
          """
          det gcd deg dim ker max min exp log ln lg sin cos tan cot sec csc sinh cosh tanh coth
          arcsin arccos arctan arg""");

  /** The environments that hold lines of a formula. */
  static final Set<String> LINES =
      Set.of(
          "aligned align alignedat alignat flalign split gathered gather equation multline eqnarray subequations"
              .split(" ", -1));

  /** The environments that hold a matrix, with the bracket that each prints. */
  static final Map<String, String> MATRICES =
      Map.of(
          "matrix", "",
          "smallmatrix", "",
          "array", "",
          "pmatrix", "(",
          "bmatrix", "[",
          "vmatrix", "|");

  /** The width of each space, in eighteenths of an em. */
  static final Map<String, Integer> SPACES =
      Map.ofEntries(
          Map.entry("\\,", 3),
          Map.entry("\\thinspace", 3),
          Map.entry("\\:", 4),
          Map.entry("\\>", 4),
          Map.entry("\\;", 5),
          Map.entry("\\ ", 6),
          Map.entry("\\\n", 6),
          Map.entry("~", 6),
          Map.entry("\\enspace", 9),
          Map.entry("\\quad", 18),
          Map.entry("\\qquad", 36));

  /** Each line has a sign, and then its other spellings. */
  private static final Map<String, String> SIGNS =
      spellings(
          """
          +
          - −
          ± \\pm
          ∓ \\mp
          * \\cdot \\cdotp \\times \\ast · ⋅ ×
          / \\div ÷
          : \\colon
          !
          ' \\prime ′
          ,
          ;
          .
          =
          ≡ \\equiv
          ≠ \\ne \\neq
          < \\lt
          > \\gt
          ≤ \\le \\leq \\leqslant ⩽
          ≥ \\ge \\geq \\geqslant ⩾
          ( \\lparen
          ) \\rparen
          [ \\lbrack
          ] \\rbrack
          ⦃ \\{ \\lbrace
          ⦄ \\} \\rbrace
          | \\vert \\lvert \\rvert
          … \\dots \\ldots \\cdots \\dotsb \\dotsc \\dotsm \\dotso ⋯
          ⋮ \\vdots
          ⋱ \\ddots
          ∑ \\sum
          ∏ \\prod
          ∂ \\partial
          ⊤ \\top \\intercal""");

  private static final Map<String, String> VARIANTS =
      Map.of(
          "varepsilon", "epsilon",
          "vartheta", "theta",
          "varphi", "phi",
          "varrho", "rho",
          "ell", "l");

  private Commands() {}

  static Optional<String> sign(String token) {
    return Optional.ofNullable(SIGNS.get(token));
  }

  /** The letter that a token prints, as the compute language spells it. */
  static Optional<String> letter(String token) {
    boolean command = token.startsWith("\\");
    String name = command ? token.substring(1) : token;
    return command && name.length() == 1
        ? Optional.empty()
        : Symbol.parse(VARIANTS.getOrDefault(name, name)).map(Symbol::letter);
  }

  private static Set<String> named(String names) {
    return Set.of(("\\" + names.replaceAll("\\s++", " \\\\")).split(" ", -1));
  }

  private static Map<String, String> spellings(String table) {
    Map<String, String> signs = new HashMap<>();
    for (String line : table.split("\n", -1)) {
      for (String spelling : line.split(" ", -1)) {
        signs.put(spelling, line.substring(0, 1));
      }
    }
    return signs;
  }
}
