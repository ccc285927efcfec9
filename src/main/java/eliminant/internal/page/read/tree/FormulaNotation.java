package eliminant.internal.page.read.tree;

import eliminant.internal.page.read.scan.FormulaText;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.support.fault.Fault;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a formula as LaTeX or as AsciiMath. */
final class FormulaNotation {
  private static final Pattern ASCIIMATH =
      Pattern.compile(
          "(?<![a-zA-Z])(?:sqrt|root|sum|prod|int|lim|frac|abs|vec|hat|bar|floor|ceil|sin|cos|tan"
              + "|log|alpha|beta|gamma|[dD]elta|epsilon|theta|lambda|mu|pi|sigma|phi|[oO]mega"
              + "|RR|NN|ZZ|QQ|CC|oo|xx)(?![a-zA-Z])"
              + "|[_^]\\(.{2,}?\\)|\\[\\[.*\\], ?\\[|\\(\\(.*\\), ?\\(|->|<=|>=| != |\"[^\"]+\"");

  private FormulaNotation() {}

  /** The TeX of a formula in the notation that its macro or block names. */
  static PlacedText read(PlacedText written, String notation, TreeBuilder tree) {
    PlacedText tex = FormulaText.undelimited(written);
    // To Asciidoctor, :stem: with no value means AsciiMath.
    if (notation.equals("stem") && tree.header.stem().isEmpty() && !tex.text().contains("\\")) {
      Matcher sign = ASCIIMATH.matcher(tex.text());
      if (sign.find()) {
        tree.report(
            Fault.warning(
                    tex.origin().place(sign.start(), sign.group().length()),
                    "this looks like AsciiMath, but is typeset as LaTeX")
                .withHint(
                    "write :stem: asciimath in the header, or :stem: latexmath if it is LaTeX"));
      }
    }
    boolean ascii = (notation.equals("stem") ? tree.header.stem() : notation).equals("asciimath");
    return ascii ? PlacedText.at(tree.asciiMath.apply(tex.text()), tex.start()) : tex;
  }
}
