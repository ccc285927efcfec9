package eliminant.internal.page.document;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula as plain text, for the name of a page. What has no such form stays TeX. */
public final class FormulaReading {
  /** Each command, and then its character. */
  private static final String TABLE =
      """
      alphaα betaβ gammaγ deltaδ epsilonϵ varepsilonε zetaζ etaη thetaθ iotaι kappaκ lambdaλ muμ nuν
      xiξ piπ rhoρ sigmaσ tauτ upsilonυ phiϕ varphiφ chiχ psiψ omegaω GammaΓ DeltaΔ ThetaΘ LambdaΛ
      XiΞ PiΠ SigmaΣ PhiΦ PsiΨ OmegaΩ ellℓ infty∞ partial∂ nabla∇ sum∑ prod∏ int∫ sqrt√ times×
      cdot⋅ pm± circ∘ otimes⊗ oplus⊕ le≤ leq≤ ge≥ geq≥ ne≠ neq≠ equiv≡ cong≅ sim∼ to→ mapsto↦ in∈
      subset⊂ cap∩ cup∪ dots… ldots… cdots⋯ langle⟨ rangle⟩ Rℝ Nℕ Zℤ""";

  private static final Map<String, String> SYMBOLS = new HashMap<>();

  static {
    for (String entry : TABLE.split("\\s", -1)) {
      SYMBOLS.put(entry.substring(0, entry.length() - 1), entry.substring(entry.length() - 1));
    }
  }

  private static final String ARGUMENT = "\\s*(?:\\{([^{}\\\\]*)\\}|([^{}\\[\\\\\\s]))";
  private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+)");
  private static final Pattern BLACKBOARD = Pattern.compile("\\\\mathbb" + ARGUMENT);
  private static final Pattern FONT =
      Pattern.compile("\\\\(?:math(?:rm|bf|it|sf|cal|scr|frak)|text|operatorname)\\b" + ARGUMENT);
  private static final Pattern ROOT = Pattern.compile("√" + ARGUMENT);
  private static final Pattern POWER = Pattern.compile("\\^" + ARGUMENT);
  private static final Pattern INDEX = Pattern.compile("_" + ARGUMENT);

  private FormulaReading() {}

  public static String of(Formula formula) {
    String text =
        COMMAND
            .matcher(formula.tex().replaceAll("\\\\(?:left|right)\\b|\\\\[,!]", ""))
            .replaceAll(m -> Matcher.quoteReplacement(SYMBOLS.getOrDefault(m.group(1), m.group())));
    text =
        text.replaceAll(
            "\\\\(sin|cos|tan|exp|log|ln|det|deg|dim|ker|gcd|lim|min|max)(?![a-zA-Z])", "$1");
    text = replace(BLACKBOARD, text, letters -> spelt(letters, "CHNPQRZ", "ℂℍℕℙℚℝℤ", letters));
    text = replace(FONT, text, letters -> letters);
    text = replace(POWER, text, s -> spelt(s, "0123456789n+-", "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ⁺⁻", "^" + grouped(s)));
    text = replace(INDEX, text, s -> spelt(s, "0123456789np", "₀₁₂₃₄₅₆₇₈₉ₙₚ", "_" + grouped(s)));
    text = replace(ROOT, text, s -> "√" + grouped(s));
    // Any braces that are left may matter, as in a^{b^{cd}}.
    return text.matches("(?s).*(?:\\\\|[√^_]\\s*[{\\[]).*")
        ? formula.tex()
        : text.replaceAll("[{}]", "");
  }

  private static String replace(Pattern command, String text, UnaryOperator<String> reading) {
    return command
        .matcher(text)
        .replaceAll(
            m -> Matcher.quoteReplacement(reading.apply(m.group(m.group(1) == null ? 2 : 1))));
  }

  /** The text in another alphabet, if that has all its characters. */
  private static String spelt(String text, String plain, String special, String otherwise) {
    StringBuilder spelt = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int index = plain.indexOf(text.charAt(i));
      if (index < 0) {
        return otherwise;
      }
      spelt.append(special.charAt(index));
    }
    return spelt.toString();
  }

  private static String grouped(String text) {
    return text.length() == 1 ? text : "(" + text + ")";
  }
}
